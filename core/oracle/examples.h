// Short traces that show what one clause does.
#pragma once

#include "core/model/spec.h"
#include "core/solver/answer.h"

typedef struct {
    Answer answer;
    Trace *trace; // With ANSWER_SAT.
} Example;

typedef struct {
    Example triggering;  // Satisfies the whole specification and the clause's trigger, if any.
    Example violating;   // Violates the clause.
    bool violates_alone; // The violating trace satisfies every other clause.
} ClauseExamples;

// A trace of the specification that satisfies an `allow`.
Example allowance_example(const Spec *spec, const Statement *allow, const Budget *budget);

// Of several specifications in a file, only the clause's own counts.
ClauseExamples clause_examples(const Spec *spec, uint32_t clause, const Budget *budget);
void clause_examples_free(ClauseExamples *examples);
