#include "core/solver/effort.h"

void effort_start_turn(Effort *effort, const Budget *budget, uint64_t work_limit) {
    effort->budget = budget;
    effort->turn_ends = work_limit ? effort->work + work_limit : UINT64_MAX;
    effort->gave_up = false;
    effort->is_rationed = work_limit != 0;
}

bool effort_remains(const Effort *effort) {
    return effort->work < effort->turn_ends && !effort->out_of_memory && !effort->gave_up &&
           !budget_exhausted(effort->budget);
}
