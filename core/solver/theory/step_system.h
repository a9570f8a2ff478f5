// What one step of a trace says of a group, as inequalities for the arithmetic.
#pragma once

#include "core/solver/theory/group.h"

typedef Vec(Inequality) InequalityVec;

// A threshold, and whether it holds.
typedef struct {
    const Quantity *quantity;
    uint32_t threshold;
    bool holds;
} Fact;

typedef struct {
    Theory *theory;
    const Budget *budget;
    Vec(Fact) facts;
    InequalityVec given; // The domains, and any values that were chosen.
    Vec(bool) needed;    // By fact, after a refutation.
    Arena arena;
} StepSystem;

StepSystem step_system_at(Theory *theory, const Group *group, const Trace *trace, uint32_t step,
                          const Budget *budget);
void step_system_free(StepSystem *system);
// Adds to what is given.
void step_system_restrict(StepSystem *system, uint32_t variable, Interval interval);
// Leaves out the fact `except`, unless that is NO_INDEX. `solution` is as in LinearSystem.
SystemAnswer step_system_solve(StepSystem *system, uint32_t except, Number *solution);
