// Threads with enough stack for the deepest formula that the readers accept, and their locks.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef _WIN32
typedef void *Thread, *Lock, *Condition; // A handle, an SRWLOCK and a CONDITION_VARIABLE.
#define LOCK_INITIAL NULL
#define CONDITION_INITIAL NULL
#else
#include <pthread.h>
typedef pthread_t Thread;
typedef pthread_mutex_t Lock;
typedef pthread_cond_t Condition;
#define LOCK_INITIAL PTHREAD_MUTEX_INITIALIZER
#define CONDITION_INITIAL PTHREAD_COND_INITIALIZER
#endif

#define NO_THREAD_MESSAGE "cannot start a thread: too little memory, or too many processes"

// False if the system has no room for another.
bool thread_start(Thread *thread, void *(*run)(void *), void *argument);
void thread_join(Thread thread);
void thread_sleep(double seconds);
// How many can run at once.
uint32_t thread_processor_count(void);
// A hint that only one thread will allocate much.
void thread_expect_lone_worker(void);

void lock_take(Lock *lock);
void lock_release(Lock *lock);
void lock_free(Lock *lock);

// Both may return early, so the caller checks what it waits for again.
void condition_wait(Condition *condition, Lock *lock);
void condition_wait_for(Condition *condition, Lock *lock, double seconds);
void condition_wake_one(Condition *condition);
void condition_wake_all(Condition *condition);
void condition_free(Condition *condition);
