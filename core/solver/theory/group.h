// The inside of a theory, for the files of this folder. It has groups of variables that sums tie
// together.
#pragma once

#include "core/solver/theory/theory.h"

typedef struct {
    IndexVec variables, quantities;
    StringTable possible; // The combinations of its quantities' cells that are known to be.
} Group;

struct Theory {
    const Values *values;
    FormulaStore *store;
    FormulaVec invariants;
    Marks listed;      // The invariants.
    Interval *ranges;  // By variable,
    bool *whole;       // and whether each is of whole numbers.
    Vec(Group) groups; // Only those with a sum.
    void *workspace;   // The arithmetic's, from its first use.
    Theory *lender;    // Whose workspace it uses; usually itself.
    Arena arena;
};

// Adds the invariant that one of the literals holds.
void theory_require_any(Theory *theory, const Formula *literals, uint32_t count);
// The threshold as a formula, or its negation.
Formula theory_literal(Theory *theory, const Quantity *quantity, uint32_t threshold, bool holds);
// Its cell, within its domain if it is one variable.
Interval theory_cell(const Theory *theory, const Quantity *quantity, uint32_t cell);
// How many of the quantity's first thresholds hold at the step.
uint32_t trace_cell(const Trace *trace, uint32_t step, const Quantity *quantity);
// Marks the steps at which a threshold of the quantity differs from the step before.
void trace_mark_changes(const Trace *trace, const Quantity *quantity, uint64_t *steps);

void groups_find(Theory *theory);
// As theory_check, for a trace that keeps the invariants of each single quantity.
Answer group_check(Theory *theory, Group *group, const Trace *trace, const Budget *budget);
// Finds plain values for the group at that step, keeping those that `values` has where it can.
// `values` goes by variable. False if there are none that fit.
bool group_solve(Theory *theory, const Group *group, const Trace *trace, uint32_t step,
                 Number *values);
