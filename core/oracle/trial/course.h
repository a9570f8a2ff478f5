// One formula followed along the given steps, for as far as progression can take it.
#pragma once

#include "core/oracle/trial/progression.h"

typedef struct {
    uint32_t step;
    Formula formula; // What is asked of the trace from that step on.
} Remainder;

typedef struct {
    IndexVec atoms;            // See cells_atoms_of.
    Vec(Remainder) remainders; // Ascending, and only where they change. The first is at step 0.
    uint32_t reach;            // The last step that has one; at most the trace's length.
} Course;

// Stops at an open cell that matters, when the remainder grows too large, or with the budget.
Course course_follow(Progression *progression, Formula formula, const Budget *budget);
void course_free(Course *course);

Formula course_remainder(const Course *course, uint32_t step);
