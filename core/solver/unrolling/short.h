// Looks for a trace of at most a few steps that differs little from a backdrop. Bounds are not
// unfolded: over so few steps, a long one is as good as none. Most questions of a check end here.
#pragma once

#include "core/base/int_map.h"
#include "core/base/marks.h"
#include "core/logic/kernel.h"
#include "core/logic/runs/sketch.h"
#include "core/solver/sat/sat.h"

typedef struct {
    Kernel *kernel;
    const Marks *activities;
    const Sketch *backdrop;
    uint32_t horizon; // The most steps.
    Sat sat;
    uint32_t variables;
    LiteralVec exists;        // By step: the trace gets this far.
    LiteralVec some_activity; // By step: one of the activities encoded so far holds.
    IntMap rows;              // By claim and RowKind: where its literals start in `literals`.
    LiteralVec literals;      // A row has one for each step, or NO_INDEX.
    IndexVec atoms;           // Those that have a row, as claims.
    LiteralVec clause;        // A stack of the clauses being built.
} ShortSearch;

// The pointers must outlive the search. The backdrop lists no activity.
void short_init(ShortSearch *search, Kernel *kernel, const Marks *activities,
                const Sketch *backdrop, uint32_t horizon, Effort *effort);
void short_free(ShortSearch *search);

// An assumption for `sat`, which makes the claim hold at the first step.
Literal short_select(ShortSearch *search, Claim claim);
// The trace in the model of `sat`.
void short_draw(const ShortSearch *search, Sketch *sketch);
