// What the solver says, and how it may be asked to search.
#pragma once

#include <stdint.h>

typedef enum { ANSWER_UNKNOWN, ANSWER_SAT, ANSWER_UNSAT } Answer;

typedef enum {
    ENGINE_AUTO,     // CDLSC in turns with whatever complements it.
    ENGINE_CDLSC,    // CDLSC alone.
    ENGINE_EXPLICIT, // The paper's naive search: every state, no learning.
    // The other searches of ENGINE_AUTO, so that each can be tested alone. Of these only the first
    // is complete.
    ENGINE_INDUCTIVE,
    ENGINE_BOUNDED,
    ENGINE_REFINING,
    ENGINE_DIVING,
    ENGINE_TIMED,
    ENGINE_RELAXED,
    // Likewise the oracle's routes. A solver does not know these.
    ENGINE_NEAR,
    ENGINE_OUTLINE,
} Engine;

typedef struct {
    uint64_t questions;          // Searches for a trace.
    uint64_t sat_calls;          // Calls of MiniSat.
    uint64_t sat_conflicts;      // Conflicts inside those calls.
    uint64_t states;             // Successor states computed.
    uint64_t cubes;              // Sets of states added to the conflict sequence.
    uint64_t frames;             // Length of the longest conflict sequence.
    uint64_t unrolled;           // Steps in the longest unrolling of the bounded search.
    uint64_t rejected_witnesses; // Failed their replay, which only a fault in a search can cause.
} SolverStats;
