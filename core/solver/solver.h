// Answers one question: do these clauses, with this goal, have a trace? A solver keeps what it has
// encoded and learnt for as long as the questions stay alike.
#pragma once

#include "core/base/budget.h"
#include "core/logic/alphabet.h"
#include "core/logic/runs/sketch.h"
#include "core/solver/answer.h"
#include "core/solver/theory/theory.h"

typedef struct Solver Solver;

typedef struct {
    const Formula *clauses;
    uint32_t count;
    Formula goal;        // In no core. NO_FORMULA if there is none.
    uint64_t work_limit; // Give up after about this many propagations per search; 0 is never.
} Question;

typedef struct {
    Answer answer;
    Trace *witness; // With ANSWER_SAT. It has been replayed on the clauses and the goal.
    IndexVec core;  // With ANSWER_UNSAT: indices of clauses that rule the goal out, ascending.
    bool minimal;   // The core is known to need each of its members.
    bool hopeless;  // With ANSWER_UNKNOWN: a higher work limit would not help.
    uint64_t work;  // That it took.
} Solution;

// Where to draw a witness, and what that is laid over. The backdrop lists no activity.
typedef struct {
    Sketch *sketch;
    const Sketch *backdrop;
} Canvas;

// All three must outlive the solver. The store may gain formulas, but no atoms.
Solver *solver_new(const FormulaStore *store, const Alphabet *alphabet, Engine engine,
                   SolverStats *stats);
void solver_delete(Solver *solver);

// Makes a formula part of every question, and of no core. That is much faster than asking with it.
void solver_assume(Solver *solver, Formula formula);

// From now on every witness passes theory_check. The theory, which may be NULL, outlives the
// solver.
void solver_use_theory(Solver *solver, Theory *theory);

// Unknown if the budget, the work limit or the solver's memory ran out.
Solution solver_ask(Solver *solver, Question question, const Budget *budget);
// The same without the theory. The witness is on the canvas, so its length costs nothing.
Solution solver_sketch(Solver *solver, Question question, Canvas canvas, const Budget *budget);
// Shrinks the core of an unsatisfiable question until it is minimal or the budget ends.
void solver_minimise(Solver *solver, Question question, Solution *solution, const Budget *budget);

// A quicker way to ask about some of a question's clauses, which may have no answer. Its core is of
// positions in `clauses`, and it need give no witness.
typedef struct {
    Solution (*ask)(void *context, const IndexVec *clauses);
    void *context;
} Shortcut;

void solver_minimise_with(Solver *solver, Question question, Shortcut shortcut, Solution *solution,
                          const Budget *budget);

void solution_free(Solution *solution);
