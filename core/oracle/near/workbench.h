// The short search, with the constraints that recent questions needed. Rules go through a document
// in order, so the next question mostly needs the same ones.
#pragma once

#include "core/oracle/near/backdrop.h"
#include "core/solver/unrolling/short.h"

typedef struct {
    Literal selector;
    uint32_t variables; // That it added.
} Loaded;

typedef struct {
    Backdrop *backdrop;
    const Alphabet *alphabet;
    const Marks *activities;
    Kernel kernel;
    Effort effort;
    ShortSearch search; // Its horizon is 0 while there is none.
    Formula goal;
    Literal closure, goal_holds;
    Selection part;     // Add to it freely.
    Vec(Loaded) loaded; // By position in the part.
    IndexVec assumed;   // The constraints in the last call, after the closure and the goal.
    uint32_t useful;    // Variables that recent witnesses needed.
    uint32_t longest;   // Of the witnesses since the search was started.
} Workbench;

// It must stay where it is, and the pointers outlive it.
void workbench_init(Workbench *bench, Backdrop *backdrop, const Alphabet *alphabet,
                    const Marks *activities, SolverStats *stats);
void workbench_free(Workbench *bench);
// Call when the backdrop has changed.
void workbench_clear(Workbench *bench);

// Turns to a goal, with room for traces of at least this many steps.
void workbench_begin(Workbench *bench, Formula goal, uint32_t steps);
// About the goal and those members of the part that are in force. With ANSWER_UNSAT, which only
// rules out short traces, `core` has the constraints to blame.
Answer workbench_solve(Workbench *bench, const bool *premises, Sketch *sketch, IndexVec *core);
// The sketch that was laid over the backdrop last is a witness.
void workbench_note_success(Workbench *bench);
