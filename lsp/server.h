// The language server.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// Serves one client on standard input and output, and returns the exit status. Call on a thread
// from thread_start. Unless `client_process` is 0, the server ends when that process does.
int server_run(int32_t client_process);

// The same for a host that has no threads and keeps the loop to itself, as a browser does.
typedef struct Server Server;

// It lasts as long as the process.
Server *server_new(void);
// Reads, answers and writes, without waiting. Returns the seconds until the next turn is due. A job
// may be interrupted for a turn wherever it reads the clock.
double server_take_turn(Server *server);
// Does one piece of slow work, whose result the next turn sends. False if there was none.
bool server_run_job(Server *server);
