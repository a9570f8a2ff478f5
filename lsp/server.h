// The language server.
#pragma once

// Serves one client on standard input and output, and returns the exit status. Call on a thread
// from thread_start.
int server_run(void);
