#include "lsp/workers.h"

#include <unistd.h>

#include "core/base/vec.h"
#include "host/thread.h"

typedef struct {
    Task work, finish;
    void *argument;
} Job;

typedef Vec(Job) JobVec;

struct Workers {
    Vec(pthread_t) threads;
    int wake[2]; // A pipe that holds one byte exactly while `finished` is not empty.

    pthread_mutex_t lock; // Guards all that follows.
    pthread_cond_t changed;
    JobVec waiting, finished;
    uint32_t unfinished; // Jobs that wait or run.
    bool stopping;
};

Workers *workers_new(void) {
    Workers *workers = allocate_zeroed(1, sizeof *workers);
    if (pipe(workers->wake) != 0) {
        free(workers);
        return NULL;
    }
    pthread_mutex_init(&workers->lock, NULL);
    pthread_cond_init(&workers->changed, NULL);
    return workers;
}

static void post_locked(Workers *workers, Job job) {
    VEC_PUSH(&workers->finished, job);
    if (workers->finished.count == 1 && write(workers->wake[1], "", 1) != 1)
        abort(); // An empty pipe of our own always takes a byte.
}

static void run_waiting_jobs_locked(Workers *workers) {
    JobVec *waiting = &workers->waiting;
    while (waiting->count) {
        Job job = waiting->items[0];
        memmove(waiting->items, waiting->items + 1, --waiting->count * sizeof job);
        pthread_mutex_unlock(&workers->lock);
        job.work(job.argument);
        pthread_mutex_lock(&workers->lock);
        workers->unfinished--;
        post_locked(workers, job);
    }
}

static void *serve(void *argument) {
    Workers *workers = argument;
    pthread_mutex_lock(&workers->lock);
    for (run_waiting_jobs_locked(workers); !workers->stopping; run_waiting_jobs_locked(workers))
        pthread_cond_wait(&workers->changed, &workers->lock);
    pthread_mutex_unlock(&workers->lock);
    return NULL;
}

void workers_start(Workers *workers, Task work, Task finish, void *argument) {
    pthread_mutex_lock(&workers->lock);
    VEC_PUSH(&workers->waiting, (Job){work, finish, argument});
    pthread_t thread;
    if (++workers->unfinished > workers->threads.count && thread_start(&thread, serve, workers))
        VEC_PUSH(&workers->threads, thread);
    // Where the system has no room for a thread at all, a slow server beats none.
    if (workers->threads.count == 0)
        run_waiting_jobs_locked(workers);
    pthread_mutex_unlock(&workers->lock);
    pthread_cond_signal(&workers->changed);
}

void workers_post(Workers *workers, Task task, void *argument) {
    pthread_mutex_lock(&workers->lock);
    post_locked(workers, (Job){.finish = task, .argument = argument});
    pthread_mutex_unlock(&workers->lock);
}

int workers_descriptor(const Workers *workers) {
    return workers->wake[0];
}

void workers_deliver(Workers *workers) {
    pthread_mutex_lock(&workers->lock);
    JobVec finished = workers->finished;
    workers->finished = (JobVec){0};
    char byte;
    if (finished.count && read(workers->wake[0], &byte, 1) != 1)
        abort();
    pthread_mutex_unlock(&workers->lock);
    VEC_FOR_EACH (job, &finished)
        job->finish(job->argument);
    VEC_FREE(&finished);
}

void workers_delete(Workers *workers) {
    pthread_mutex_lock(&workers->lock);
    workers->stopping = true;
    pthread_mutex_unlock(&workers->lock);
    pthread_cond_broadcast(&workers->changed);
    VEC_FOR_EACH (thread, &workers->threads)
        pthread_join(*thread, NULL);
    workers_deliver(workers);
    pthread_cond_destroy(&workers->changed);
    pthread_mutex_destroy(&workers->lock);
    close(workers->wake[0]);
    close(workers->wake[1]);
    VEC_FREE(&workers->threads);
    VEC_FREE(&workers->waiting);
    free(workers);
}
