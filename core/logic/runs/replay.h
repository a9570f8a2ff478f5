// The evaluator's counterpart for sketches: its cost depends on neither length nor bounds.
#pragma once

#include "core/logic/runs/sketch.h"

typedef struct {
    uint32_t generation; // The runs are valid while this is the replay's generation.
    Runs runs;
} Replayed;

// Zero with a store is ready. The store may grow.
typedef struct {
    const FormulaStore *store;
    const Sketch *sketch, *backdrop;
    uint32_t generation;
    Vec(Replayed) memos; // By formula.
    IndexVec flips;      // Their pool.
    uint64_t work;       // Subformulas computed so far, and their flips.
} Replay;

void replay_free(Replay *replay);

// Both must stay unchanged until the next call. Each subformula is then computed at most once.
void replay_load(Replay *replay, const Sketch *sketch, const Sketch *backdrop);
// The steps at which the formula holds, in the pool `flips`.
Runs replay_runs(Replay *replay, Formula formula);

static inline bool replay_holds(Replay *replay, Formula formula) {
    return replay_runs(replay, formula).initially;
}
