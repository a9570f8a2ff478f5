#include "lsp/workers.h"

#include "core/base/vec.h"
#include "host/channel.h"
#include "host/thread.h"

typedef struct {
    Task work, finish;
    void *argument;
} Job;

typedef Vec(Job) JobVec;

struct Workers {
    Vec(Thread) threads;

    Lock lock; // Guards all that follows.
    Condition changed;
    JobVec waiting, finished;
    uint32_t unfinished; // Jobs that wait or run.
    bool stopping;
};

Workers *workers_new(void) {
    Workers *workers = allocate(sizeof *workers);
    *workers = (Workers){.lock = LOCK_INITIAL, .changed = CONDITION_INITIAL};
    return workers;
}

static void post_locked(Workers *workers, Job job) {
    VEC_PUSH(&workers->finished, job);
    if (workers->finished.count == 1)
        channel_wake();
}

// False if none waits.
static bool run_job_locked(Workers *workers) {
    JobVec *waiting = &workers->waiting;
    if (waiting->count == 0)
        return false;
    Job job = waiting->items[0];
    memmove(waiting->items, waiting->items + 1, --waiting->count * sizeof job);
    lock_release(&workers->lock);
    job.work(job.argument);
    lock_take(&workers->lock);
    workers->unfinished--;
    post_locked(workers, job);
    return true;
}

static void *serve(void *argument) {
    Workers *workers = argument;
    lock_take(&workers->lock);
    while (workers->waiting.count || !workers->stopping)
        if (!run_job_locked(workers))
            condition_wait(&workers->changed, &workers->lock);
    lock_release(&workers->lock);
    return NULL;
}

void workers_start(Workers *workers, Task work, Task finish, void *argument) {
    lock_take(&workers->lock);
    VEC_PUSH(&workers->waiting, (Job){work, finish, argument});
    Thread thread;
    if (++workers->unfinished > workers->threads.count && thread_start(&thread, serve, workers))
        VEC_PUSH(&workers->threads, thread);
    lock_release(&workers->lock);
    condition_wake_one(&workers->changed);
}

bool workers_stand_in(Workers *workers) {
    lock_take(&workers->lock);
    bool has_run = workers->threads.count == 0 && run_job_locked(workers);
    lock_release(&workers->lock);
    return has_run;
}

void workers_post(Workers *workers, Task task, void *argument) {
    lock_take(&workers->lock);
    post_locked(workers, (Job){.finish = task, .argument = argument});
    lock_release(&workers->lock);
}

void workers_deliver(Workers *workers) {
    lock_take(&workers->lock);
    JobVec finished = workers->finished;
    workers->finished = (JobVec){0};
    lock_release(&workers->lock);
    VEC_FOR_EACH (job, &finished)
        job->finish(job->argument);
    VEC_FREE(&finished);
}

void workers_delete(Workers *workers) {
    while (workers_stand_in(workers))
        continue;
    lock_take(&workers->lock);
    workers->stopping = true;
    lock_release(&workers->lock);
    condition_wake_all(&workers->changed);
    VEC_FOR_EACH (thread, &workers->threads)
        thread_join(*thread);
    workers_deliver(workers);
    condition_free(&workers->changed);
    lock_free(&workers->lock);
    VEC_FREE(&workers->threads);
    VEC_FREE(&workers->waiting);
    free(workers);
}
