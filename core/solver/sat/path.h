// A run of the transition system from the initial state. It stands in for the paper's recursion,
// which would go as deep as the trace is long.
#pragma once

#include "core/solver/sat/transition.h"

typedef struct {
    Obligations state;
    IndexVec atoms; // What holds on the way out of the state, once that is known.
} Visit;

typedef struct {
    Vec(Visit) visits; // Those from `length` on are kept for their memory.
    uint32_t length;
} Path;

void path_start(Path *path, const Obligations *initial);
void path_free(Path *path);

static inline Obligations *path_state(Path *path) {
    return &path->visits.items[path->length - 1].state;
}

// These two follow a satisfiable query about the path's last state.
void path_advance(Path *path, Transition *system);
Trace *path_finish(Path *path, const Transition *system);
