// Satisfiability alone, without any rule.
#pragma once

#include "core/model/spec.h"
#include "core/solver/answer.h"

typedef struct {
    Answer answer;
    Trace *witness; // With ANSWER_SAT.
    IndexVec core;  // With ANSWER_UNSAT, if asked for: clauses, ascending.
    bool minimal;   // False if time ran out while shrinking the core.
    SolverStats stats;
} Decision;

// Of several specifications in a file, the first that is unsat decides, else any that is unknown.
Decision spec_decide(const Spec *spec, Engine engine, bool with_core, const Budget *budget);
void decision_free(Decision *decision);
