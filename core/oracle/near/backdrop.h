// One quiet trace of the whole specification, over which all other witnesses are laid. A sketch can
// then break only the constraints on its own atoms, and those that mind the length of the trace.
#pragma once

#include "core/logic/runs/replay.h"
#include "core/oracle/constraints.h"

typedef struct {
    Constraints *constraints;
    Sketch sketch; // Lists no activity, since a sketch may need its step for another.

    uint32_t sorted;   // How many constraints were considered for the next list.
    IndexVec restless; // Those that the backdrop may break at some length.
    Marks is_restless;
    Vec(uint8_t) steadiness; // By formula.
    IntMap lengths;          // Where in `broken` a length has its list, plus one.
    IndexVec broken;         // Lists of restless constraints, each ending in NO_INDEX.
    Replay bare;             // Of the backdrop alone.

    Replay laid;   // Of the sketch that was laid over it last.
    Marks touched; // The constraints that backdrop_list_broken had to consider.
} Backdrop;

// At first nothing holds.
void backdrop_init(Backdrop *backdrop, Constraints *constraints);
void backdrop_free(Backdrop *backdrop);
// Takes over the sketch.
void backdrop_replace(Backdrop *backdrop, Sketch sketch);
// Becomes the trace that the sketch makes with it, but for the activities. Lists the atoms that
// change.
void backdrop_absorb(Backdrop *backdrop, const Sketch *sketch, const Marks *activities,
                     IndexVec *changed);

// Whether the constraint might fail although a sketch lists none of its atoms.
bool backdrop_may_break(Backdrop *backdrop, uint32_t constraint);

static inline void backdrop_lay(Backdrop *backdrop, const Sketch *sketch) {
    replay_load(&backdrop->laid, sketch, &backdrop->sketch);
}

// Replaces `broken` by the constraints in force that the laid sketch fails.
void backdrop_list_broken(Backdrop *backdrop, const bool *premises, IndexVec *broken);
