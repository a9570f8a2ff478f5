// The line on a terminal's standard error that says what a long run is waiting for.
#pragma once

#include "cli/job.h"

typedef struct {
    Style style;
    double started, drawn; // On the monotonic clock.
    bool visible;
} ProgressLine;

ProgressLine progress_line_start(Style style);
// `job` is number `index`, from 0, of `count`. Does nothing while the run is still short.
void progress_line_show(ProgressLine *line, const Job *job, uint32_t index, uint32_t count);
void progress_line_clear(ProgressLine *line);
