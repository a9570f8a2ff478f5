#include "cli/pool.h"

#include <time.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "cli/progress.h"
#include "host/thread.h"

enum { MOST_THREADS = 64, TICK_NANOSECONDS = 100000000, SECOND_NANOSECONDS = 1000000000 };

typedef struct {
    PoolTask task;
    Job *jobs;
    uint32_t count;
    atomic_uint taken; // Jobs that a worker has begun.
    bool *finished;    // By job, under the lock.
    pthread_mutex_t lock;
    pthread_cond_t job_finished;
    ProgressLine line;
} Pool;

static void *work(void *argument) {
    Pool *pool = argument;
    for (uint32_t index; (index = atomic_fetch_add(&pool->taken, 1)) < pool->count;) {
        pool->task.work(&pool->jobs[index]);
        text_free(&pool->jobs[index].bytes);
        pthread_mutex_lock(&pool->lock);
        pool->finished[index] = true;
        pthread_mutex_unlock(&pool->lock);
        pthread_cond_signal(&pool->job_finished);
    }
    return NULL;
}

static struct timespec next_tick(void) {
    struct timespec time;
    clock_gettime(CLOCK_REALTIME, &time);
    time.tv_nsec += TICK_NANOSECONDS;
    time.tv_sec += time.tv_nsec / SECOND_NANOSECONDS;
    time.tv_nsec %= SECOND_NANOSECONDS;
    return time;
}

static void await(Pool *pool, uint32_t index) {
    pthread_mutex_lock(&pool->lock);
    while (!pool->finished[index]) {
        progress_line_show(&pool->line, &pool->jobs[index], index, pool->count);
        struct timespec tick = next_tick();
        pthread_cond_timedwait(&pool->job_finished, &pool->lock, &tick);
    }
    pthread_mutex_unlock(&pool->lock);
}

static void deliver(Pool *pool, Job *job) {
    if (job->output.length || job->errors.length || job->report.length || job->problem.length)
        progress_line_clear(&pool->line);
    if (pool->task.collect)
        pool->task.collect(pool->task.context, job);
    console_flush(STREAM_OUTPUT, &job->output);
    console_flush(STREAM_ERROR, &job->errors);
    if (job->problem.length)
        console_complain("%s", text_string(&job->problem));
    job_free(job);
}

static int deliver_all(Pool *pool) {
    int status = STATUS_CLEAN;
    for (uint32_t index = 0; index < pool->count; index++) {
        await(pool, index);
        Job *job = &pool->jobs[index];
        deliver(pool, job);
        status = job->status > status ? job->status : status;
    }
    progress_line_clear(&pool->line);
    return status;
}

static uint32_t threads_wanted(const Inputs *inputs) {
    long wanted = inputs->arguments->options[OPTION_JOBS].number;
    if (wanted == 0 && inputs->list.count > 1)
        wanted = sysconf(_SC_NPROCESSORS_ONLN);
    if (wanted > inputs->list.count)
        wanted = inputs->list.count;
    return wanted < 1 ? 1 : wanted > MOST_THREADS ? MOST_THREADS : wanted;
}

// glibc gives each thread a heap of its own, and grows that with a system call for every few pages.
// A lone worker is faster on the main one.
static void share_main_heap(void) {
#ifdef __GLIBC__
    mallopt(M_ARENA_MAX, 1);
#endif
}

// Makes do with as many threads as the system allows.
static int run_on_threads(Pool *pool, uint32_t wanted) {
    pthread_t threads[MOST_THREADS];
    uint32_t started = 0;
    if (wanted == 1)
        share_main_heap();
    while (started < wanted && thread_start(&threads[started], work, pool))
        started++;
    if (started == 0) {
        console_complain(NO_THREAD_MESSAGE);
        return STATUS_TROUBLE;
    }
    int status = deliver_all(pool);
    while (started)
        pthread_join(threads[--started], NULL);
    return status;
}

int pool_run(const Inputs *inputs, PoolTask task) {
    uint32_t count = inputs->list.count;
    if (count == 0) {
        if (!arguments_have(inputs->arguments, OPTION_FORCE_EXCLUDE))
            console_complain("found no .ltlf, .ltlfconj, .mltl or .decl file");
        return STATUS_CLEAN;
    }
    ColorChoice colour = inputs->arguments->options[OPTION_COLOR].number;
    Style output_style = console_style(STREAM_OUTPUT, colour);
    Style error_style = console_style(STREAM_ERROR, colour);
    Pool pool = {.task = task,
                 .jobs = allocate_zeroed(count, sizeof(Job)),
                 .count = count,
                 .finished = allocate_zeroed(count, sizeof(bool)),
                 .lock = PTHREAD_MUTEX_INITIALIZER,
                 .job_finished = PTHREAD_COND_INITIALIZER,
                 .line = progress_line_start(error_style)};
    for (uint32_t i = 0; i < count; i++)
        pool.jobs[i] = (Job){.arguments = inputs->arguments,
                             .input = &inputs->list.items[i],
                             .number = i + 1,
                             .output_style = output_style,
                             .error_style = error_style};
    int status = run_on_threads(&pool, threads_wanted(inputs));
    free(pool.jobs);
    free(pool.finished);
    return status;
}

int pool_run_arguments(const Arguments *arguments, PoolTask task) {
    Inputs inputs = inputs_gather(arguments);
    int status = pool_run(&inputs, task);
    inputs_free(&inputs);
    return status;
}
