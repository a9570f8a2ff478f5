// The paper's transition system, explored through one incremental SAT solver. A state is a sorted
// set of obligations, to which the question's invariants always belong without being listed.
#pragma once

#include "core/solver/sat/step.h"

typedef struct {
    Problem *problem;
    Sat sat;
    Step step;
    IntMap selectors;              // By invariant: the literal that switches it on.
    LiteralVec invariant_literals; // The selectors of the question's invariants, in its order.
    FormulaVec temporal;           // The axioms and invariants that may oblige the next step.
    Obligations assumed;           // What the last query's assumptions stand for, in their order.
    Literal condition;             // And its one further assumption.
    LiteralVec literals;           // Scratch space.
    Marks failed;                  // The assumptions that the last refutation used.
    Marks priced, justified, obliged;
    Vec(uint8_t) prices; // By term, where `priced`; see successor.c.
} Transition;

void transition_init(Transition *system, Problem *problem, Effort *effort);
void transition_free(Transition *system);
void transition_begin(Transition *system);

// A condition for transition_solve under which there is a next step.
Literal transition_new_condition(Transition *system);
// Under the condition, no successor contains all of the cube. LITERAL_TRUE is "for good".
void transition_block(Transition *system, Literal condition, const Obligations *cube);

// Is `xnf(state) & condition` satisfiable? With `step.tail` as the condition: is the state final?
Answer transition_solve(Transition *system, const Obligations *state, Literal condition);
// The same for a cube, which lists its invariants.
Answer transition_solve_cube(Transition *system, const Obligations *cube, Literal condition);

// After ANSWER_SAT: the paper's X(A), less what the state does not need.
void transition_successor(Transition *system, const Obligations *state, Obligations *successor);
// After ANSWER_UNSAT: the paper's get_uc, in the order assumed. False if the condition had no part.
bool transition_get_uc(Transition *system, Obligations *cube);
