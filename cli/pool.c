#include "cli/pool.h"

#include "cli/progress.h"
#include "host/thread.h"

enum { MOST_THREADS = 64 };

static const double TICK_SECONDS = 0.1;

typedef struct {
    PoolTask task;
    Job *jobs;
    uint32_t count;
    atomic_uint taken; // Jobs that a worker has begun.
    bool *finished;    // By job, under the lock.
    Lock lock;
    Condition job_finished;
    ProgressLine line;
} Pool;

static void *work(void *argument) {
    Pool *pool = argument;
    for (uint32_t index; (index = atomic_fetch_add(&pool->taken, 1)) < pool->count;) {
        pool->task.work(&pool->jobs[index]);
        text_free(&pool->jobs[index].bytes);
        lock_take(&pool->lock);
        pool->finished[index] = true;
        lock_release(&pool->lock);
        condition_wake_one(&pool->job_finished);
    }
    return NULL;
}

static void await(Pool *pool, uint32_t index) {
    lock_take(&pool->lock);
    while (!pool->finished[index]) {
        progress_line_show(&pool->line, &pool->jobs[index], index, pool->count);
        condition_wait_for(&pool->job_finished, &pool->lock, TICK_SECONDS);
    }
    lock_release(&pool->lock);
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
    uint32_t wanted = inputs->arguments->options[OPTION_JOBS].number;
    if (wanted == 0 && inputs->list.count > 1)
        wanted = thread_processor_count();
    if (wanted > inputs->list.count)
        wanted = inputs->list.count;
    return wanted < 1 ? 1 : wanted > MOST_THREADS ? MOST_THREADS : wanted;
}

// Makes do with as many threads as the system allows.
static int run_on_threads(Pool *pool, uint32_t wanted) {
    Thread threads[MOST_THREADS];
    uint32_t started = 0;
    if (wanted == 1)
        thread_expect_lone_worker();
    while (started < wanted && thread_start(&threads[started], work, pool))
        started++;
    if (started == 0) {
        console_complain(NO_THREAD_MESSAGE);
        return STATUS_TROUBLE;
    }
    int status = deliver_all(pool);
    while (started)
        thread_join(threads[--started]);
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
                 .lock = LOCK_INITIAL,
                 .job_finished = CONDITION_INITIAL,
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
