// Runs a job for each input on worker threads, and shows the results in the order of the inputs.
#pragma once

#include "cli/job.h"

typedef struct {
    void (*work)(Job *job);                   // On a worker.
    void (*collect)(void *context, Job *job); // On the calling thread, in order; may be NULL.
    void *context;
} PoolTask;

// Returns the highest status of any job.
int pool_run(const Inputs *inputs, PoolTask task);
// The same for the inputs that the arguments stand for.
int pool_run_arguments(const Arguments *arguments, PoolTask task);
