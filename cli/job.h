// What a command does with one input. A job runs on a worker, so it gathers its output as text.
#pragma once

#include "cli/console.h"
#include "cli/inputs.h"
#include "cli/output/entries.h"
#include "cli/output/tally.h"

// Written by the worker, and read for the progress line.
typedef struct {
    _Atomic(const char *) task; // NULL before the first rule.
    atomic_uint done, total;
    _Atomic(const char *) unit; // Of those two, with a blank before it; NULL for plain counts.
} JobProgress;

typedef struct {
    const Arguments *arguments;
    const Input *input;
    uint32_t number; // Among the inputs, from 1.
    Style output_style, error_style;
    Budget budget;
    JobProgress progress;
    Text bytes; // The input as it is saved.

    Text output, errors; // For standard output and standard error.
    Text report;         // For the command to place.
    Entries entries;     // Likewise.
    Vec(char *) notes;   // Likewise.
    Text problem;        // Why the job failed, with the place.
    Tally tally;
    bool changes; // `fmt` rewrote the file, or would.
    int status;
} Job;

// Gives the job STATUS_TROUBLE, and a problem that starts with the path.
__attribute__((format(printf, 2, 3))) void job_fail(Job *job, const char *format, ...);

// Fills `bytes`. False once the job has failed.
bool job_load(Job *job);
// Starts the budget, of `seconds` or without limit for 0, and reads. NULL once the job has failed.
Spec *job_read(Job *job, double seconds);
// Reads the job's bytes again. NULL once the job has failed.
Spec *job_parse(Job *job);
// Whether there are any. If so, shows them and fails the job, saying what `consequence` they have.
bool job_refuse_syntax_errors(Job *job, const Spec *spec, const char *consequence);

// Both take the new text of `spec`, and may fail the job. job_save makes it the job's bytes, and
// writes them to the file unless the input is standard input.
bool job_save(Job *job, const Spec *spec, const Text *text);
void job_show_diff(Job *job, const Spec *spec, const Text *text);

void job_free(Job *job);
