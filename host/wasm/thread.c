// There is one thread, so nothing needs a lock.
#include "host/thread.h"

#include <stdlib.h>

bool thread_start(Thread *thread, void *(*run)(void *), void *argument) {
    (void)thread, (void)run, (void)argument;
    return false;
}

void thread_join(Thread thread) {
    (void)thread;
}

void lock_take(Lock *lock) {
    (void)lock;
}

void lock_release(Lock *lock) {
    (void)lock;
}

void condition_wake_one(Condition *condition) {
    (void)condition;
}

void lock_free(Lock *lock) {
    (void)lock;
}

// Only other threads wait or sleep.
void condition_wait(Condition *condition, Lock *lock) {
    (void)condition, (void)lock;
    abort();
}

void thread_sleep(double seconds) {
    (void)seconds;
    abort();
}
