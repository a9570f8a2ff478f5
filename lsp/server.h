// The language server.
#pragma once

#include <stdint.h>

// Serves one client on standard input and output, and returns the exit status. Call on a thread
// from thread_start. Unless `client_process` is 0, the server ends when that process does.
int server_run(int32_t client_process);
