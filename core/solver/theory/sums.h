// theory_check for sketches that keep all known invariants. What remains is the arithmetic between
// variables, and only where a sketch changes one of them.
#pragma once

#include "core/base/int_map.h"
#include "core/logic/runs/sketch.h"
#include "core/solver/theory/theory.h"

typedef struct {
    Theory *theory;          // NULL if no sum ties variables together.
    IntMap group_by_atom;    // Plus one.
    bool backdrop_explained; // It has passed the check.
    Marks checked;
} Sums;

void sums_init(Sums *sums, Theory *theory);
void sums_free(Sums *sums);

static inline bool sums_concern(const Sums *sums, Atom atom) {
    return int_map_get(&sums->group_by_atom, atom) != 0;
}

// With ANSWER_UNSAT, the theory has learnt an invariant that the sketch breaks.
Answer sums_check(Sums *sums, const Sketch *sketch, const Sketch *backdrop, const Budget *budget);
