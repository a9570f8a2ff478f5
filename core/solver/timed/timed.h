// A search in which time is a number, so that a bound costs what its digits cost.
//
// An operator that asks for some step names that step with a new variable. One that speaks of every
// step in a range is at first required at none. The SAT solver chooses what holds at the named
// points, and their order; the earliest times in that order, with every atom keeping its value from
// one point to the next, make a candidate. Wherever the candidate breaks a range, the range is
// required at that point too. All that is added follows from the formulas, so a refutation is
// final. The search need not end: it has no general induction, and does not invent periods.
#pragma once

#include "core/base/marks.h"
#include "core/logic/kernel.h"
#include "core/logic/runs/sketch.h"
#include "core/solver/sat/sat.h"

typedef struct Timed Timed;

// All must outlive the search.
Timed *timed_new(Kernel *kernel, const Marks *activities, Effort *effort);
void timed_delete(Timed *timed);
// Drops what it has learnt, which is of use only to questions that are much alike.
void timed_forget(Timed *timed);

// Whether the claims hold together at the first step. Fills in the witness, to be laid over the
// backdrop, which lists no activity; or the core, with positions in `claims`. Unknown if the effort
// ran out; call again to go on.
Answer timed_solve(Timed *timed, const IndexVec *claims, const Sketch *backdrop, Sketch *witness,
                   IndexVec *core);
