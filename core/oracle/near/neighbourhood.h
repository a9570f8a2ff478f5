// Answers a question from the few constraints around its goal. It starts with none, lays each
// candidate over the backdrop, and adds the constraints that the candidate breaks. A refutation of
// a part is final, and so is a candidate that breaks nothing.
#pragma once

#include "core/logic/extent.h"
#include "core/oracle/near/workbench.h"
#include "core/solver/solver.h"
#include "core/solver/theory/sums.h"

typedef struct {
    Constraints constraints;
    Marks activities;
    Backdrop backdrop;
    Sums sums;
    Extents extents;
    Workbench bench; // Goes first, and finds most witnesses.
    Solver *solver;  // Has the last word on what the workbench could not do. It has no theory.
    Selection part;  // The solver's.
    Formula paused;  // The goal for which that part was gathered, if the work limit came first.
    uint32_t rounds; // Candidates so far for this goal.
    IndexVec broken;
} Neighbourhood;

// All that is given must outlive it.
Neighbourhood *neighbourhood_new(const Spec *spec, const FormulaStore *store, Theory *theory,
                                 SolverStats *stats);
void neighbourhood_delete(Neighbourhood *near);

// The witness is the sketch, which is then the one laid over the backdrop. The core is of clauses.
Solution neighbourhood_solve(Neighbourhood *near, Query query, Sketch *sketch);
// Lays the sketch over the backdrop, and says whether it is a witness.
bool neighbourhood_admits(Neighbourhood *near, Query query, const Sketch *sketch);

// Makes a witness of all constraints the backdrop, and leaves in the sketch what is not part of
// that. Lists the atoms that change.
void neighbourhood_settle(Neighbourhood *near, Sketch *sketch, IndexVec *changed);
