#include "host/thread.h"

#include <time.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "core/base/limits.h"

bool thread_start(Thread *thread, void *(*run)(void *), void *argument) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    bool started = pthread_attr_setstacksize(&attributes, WORKER_STACK_BYTES) == 0 &&
                   pthread_create(thread, &attributes, run, argument) == 0;
    pthread_attr_destroy(&attributes);
    return started;
}

void thread_join(Thread thread) {
    pthread_join(thread, NULL);
}

static struct timespec later(struct timespec time, double seconds) {
    enum { SECOND = 1000000000 };
    int64_t nanoseconds = time.tv_nsec + (int64_t)(seconds * SECOND);
    return (struct timespec){.tv_sec = time.tv_sec + nanoseconds / SECOND,
                             .tv_nsec = (long)(nanoseconds % SECOND)};
}

void thread_sleep(double seconds) {
    struct timespec pause = later((struct timespec){0}, seconds);
    nanosleep(&pause, NULL);
}

uint32_t thread_processor_count(void) {
    long count = sysconf(_SC_NPROCESSORS_ONLN);
    return count < 1 ? 1 : (uint32_t)count;
}

// glibc gives each thread a heap of its own, and grows that with a system call for every few pages.
// A lone worker is faster on the main one.
void thread_expect_lone_worker(void) {
#ifdef __GLIBC__
    mallopt(M_ARENA_MAX, 1);
#endif
}

void lock_take(Lock *lock) {
    pthread_mutex_lock(lock);
}

void lock_release(Lock *lock) {
    pthread_mutex_unlock(lock);
}

void lock_free(Lock *lock) {
    pthread_mutex_destroy(lock);
}

void condition_wait(Condition *condition, Lock *lock) {
    pthread_cond_wait(condition, lock);
}

void condition_wait_for(Condition *condition, Lock *lock, double seconds) {
    struct timespec time;
    clock_gettime(CLOCK_REALTIME, &time);
    time = later(time, seconds);
    pthread_cond_timedwait(condition, lock, &time);
}

void condition_wake_one(Condition *condition) {
    pthread_cond_signal(condition);
}

void condition_wake_all(Condition *condition) {
    pthread_cond_broadcast(condition);
}

void condition_free(Condition *condition) {
    pthread_cond_destroy(condition);
}
