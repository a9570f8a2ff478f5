// Threads for slow work, and its way back to the main thread. A job gets a thread at once, so none
// waits behind another; callers limit how many they start.
#pragma once

#include <stdbool.h>

typedef struct Workers Workers;
typedef void (*Task)(void *argument);

Workers *workers_new(void);
// Waits for every job and delivers what is left. Cancel the jobs first.
void workers_delete(Workers *workers);

// Calls `work` on another thread, and then has `finish` delivered.
void workers_start(Workers *workers, Task work, Task finish, void *argument);
// Where no thread could be started, runs one waiting job on this one. Says whether it did.
bool workers_stand_in(Workers *workers);
// From any thread: has the task delivered. Deliveries keep their order.
void workers_post(Workers *workers, Task task, void *argument);

// Calls the posted tasks, on the main thread. The channel is woken when there are some.
void workers_deliver(Workers *workers);
