// Signs that a file was not read as it was meant, for the commands whose answer would then be of no
// use. They go to standard error.
#pragma once

#include "cli/job.h"

// `check` shows them all.
enum { MOST_DOUBTS_SHOWN = 5 };

// The first few: with a line for each, or in full.
void doubts_list(Job *job, const Spec *spec);
void doubts_show(Job *job, const Spec *spec);
// Says how many of so many were not shown, if any.
void doubts_count_unshown(Job *job, uint32_t count);
