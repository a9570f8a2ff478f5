// Every minimal core of a specification, as in MARCO (Liffiton, Previti, Malik and Marques-Silva):
// a largest set of clauses that has no known core either has a new one, or is not tried again.
#pragma once

#include "core/model/spec.h"
#include "core/solver/answer.h"

typedef struct {
    // With the clauses of a minimal core, ascending, as soon as it is found. False stops the
    // search.
    bool (*found)(void *context, const IndexVec *core);
    void *context;
} CoreSink;

typedef struct {
    uint32_t count;
    bool exhausted; // The clauses, as far as they are checked, have no other core.
} Census;

Census spec_all_cores(const Spec *spec, Engine engine, CoreSink sink, SolverStats *stats,
                      const Budget *budget);
