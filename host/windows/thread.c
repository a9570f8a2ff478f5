#include "host/thread.h"

#include "core/base/alloc.h"
#include "core/base/limits.h"
#include "host/windows/native.h"

_Static_assert(sizeof(Lock) == sizeof(SRWLOCK), "a Lock is an SRWLOCK");
_Static_assert(sizeof(Condition) == sizeof(CONDITION_VARIABLE), "a Condition is one of Windows");

typedef struct {
    void *(*run)(void *);
    void *argument;
} Start;

static DWORD WINAPI begin(void *allocated) {
    Start start = *(Start *)allocated;
    free(allocated);
    start.run(start.argument);
    return 0;
}

bool thread_start(Thread *thread, void *(*run)(void *), void *argument) {
    Start *start = duplicate_bytes(&(Start){run, argument}, sizeof *start);
    *thread = CreateThread(NULL, WORKER_STACK_BYTES, begin, start,
                           STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
    if (!*thread)
        free(start);
    return *thread != NULL;
}

void thread_join(Thread thread) {
    WaitForSingleObject(thread, INFINITE);
    CloseHandle(thread);
}

void thread_sleep(double seconds) {
    Sleep(native_milliseconds(seconds));
}

uint32_t thread_processor_count(void) {
    SYSTEM_INFO system;
    GetSystemInfo(&system);
    return system.dwNumberOfProcessors;
}

// All threads share one heap anyway.
void thread_expect_lone_worker(void) {}

void lock_take(Lock *lock) {
    AcquireSRWLockExclusive((SRWLOCK *)lock);
}

void lock_release(Lock *lock) {
    ReleaseSRWLockExclusive((SRWLOCK *)lock);
}

// Neither a lock nor a condition holds anything.
void lock_free(Lock *lock) {
    (void)lock;
}

void condition_free(Condition *condition) {
    (void)condition;
}

void condition_wait(Condition *condition, Lock *lock) {
    SleepConditionVariableSRW((CONDITION_VARIABLE *)condition, (SRWLOCK *)lock, INFINITE, 0);
}

void condition_wait_for(Condition *condition, Lock *lock, double seconds) {
    SleepConditionVariableSRW((CONDITION_VARIABLE *)condition, (SRWLOCK *)lock,
                              native_milliseconds(seconds), 0);
}

void condition_wake_one(Condition *condition) {
    WakeConditionVariable((CONDITION_VARIABLE *)condition);
}

void condition_wake_all(Condition *condition) {
    WakeAllConditionVariable((CONDITION_VARIABLE *)condition);
}
