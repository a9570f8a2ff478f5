// The solver's one question, asked thousands of times about one specification: can these clauses
// and this goal hold together? The oracle tries what it already knows before it searches.
#pragma once

#include "core/logic/evaluator.h"
#include "core/oracle/clause_index.h"
#include "core/oracle/knowledge.h"
#include "core/oracle/routes.h"
#include "core/oracle/shapes.h"

typedef struct {
    Answer answer;
    const Trace *witness; // With ANSWER_SAT; valid until the next question.
    IndexVec core;        // With ANSWER_UNSAT: clauses, ascending. The receiver frees it.
    bool minimal;
    bool needs_alphabet; // The core rests on "one activity per step".
    bool postponed;      // With more work or time, the answer or its core might be better.
} Ruling;

typedef enum {
    SOLVER_WHOLE,       // Assumes every clause: fast, but without cores.
    SOLVER_SUBSETS,     // For many clauses at a time.
    SOLVER_FEW,         // For a few.
    SOLVER_NO_ALPHABET, // Lets activities share a step.
    SOLVER_NO_THEORY,   // For a few, with the invariants that concern them.
    SOLVER_NEITHER,     // The last two in one.
    SOLVER_ROLES,
} SolverRole;

struct Oracle {
    const Spec *spec;
    FormulaStore *formulas; // The specification's, and the goals.
    Theory *theory;         // NULL if nothing is compared.
    Engine engine;
    SolverStats *stats;
    bool verify;     // Prove every core again on a fresh solver.
    bool unverified; // That failed, and the answer was withheld.

    Knowledge knowledge;
    Evaluator *evaluator;
    ClauseIndex *index; // Made on first use, like the solvers and the neighbourhood.
    Solver *solvers[SOLVER_ROLES];
    Neighbourhood *near;
    bool settled;     // Its backdrop is a trace of the specification.
    uint64_t surplus; // Rows of large witnesses since it last changed.
    Routes routes;
    Shapes core_shapes;
    IndexVec shrunk;       // By shape; see shrink.c.
    Shapes lone_shapes;    // Of goals without premises,
    Marks possible_shapes; // and those of them that have a trace.
    Sketch sketch;         // Of the last search.
    Trace *witness;        // Of the last ruling.
    bool *no_premises;     // All false, but while a core is being shrunk.
};

Oracle *oracle_new(const Spec *spec, Engine engine, SolverStats *stats);
void oracle_delete(Oracle *oracle);

// A ruling has only what is wanted. A witness costs as much as the whole specification is large.
enum { WANT_ANSWER = 0, WANT_WITNESS = 1, WANT_CORE = 2 };
Ruling oracle_ask(Oracle *oracle, Query query, unsigned wanted);
// Without any clause as a premise, and without a witness.
Ruling oracle_ask_alone(Oracle *oracle, Query query);

// Whether the premises and the goal have a trace. There is no core.
Ruling oracle_decide(Oracle *oracle, const bool *premises, Formula goal, const Budget *budget);
// The same, with a core that is minimal unless time runs out.
Ruling oracle_explain(Oracle *oracle, const bool *premises, Formula goal, const Budget *budget);
// Whether the goal has a trace without any clause.
Ruling oracle_explain_alone(Oracle *oracle, Formula goal, const Budget *budget);

// A tidied copy of a witness of that question, for people to read.
Trace *oracle_present(const Oracle *oracle, const bool *premises, Formula goal, const Trace *trace);

Neighbourhood *oracle_neighbourhood(Oracle *oracle);
