// What a search may spend. Work is counted in propagations and their like, not in seconds, so that
// searches that take turns do so at the same points in every run.
#pragma once

#include "core/base/budget.h"
#include "core/solver/answer.h"

typedef struct {
    const Budget *budget;
    uint64_t work;      // Done so far.
    uint64_t turn_ends; // The search pauses once `work` gets here.
    bool out_of_memory; // The search is beyond repair.
    bool gave_up;       // On this question only.
    bool is_rationed;   // Work must also keep step with time on a hard question.
    SolverStats *stats;
} Effort;

// Allows this much more work on a new question; 0 is any amount.
void effort_start_turn(Effort *effort, const Budget *budget, uint64_t work_limit);
// Whether the search may go on.
bool effort_remains(const Effort *effort);
