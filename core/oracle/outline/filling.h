// Spells a slate's slots out from left to right. A gap gets the atoms that must occur in it, one at
// a step, each as soon as nothing stands against it. It gives up rather than try everything.
#pragma once

#include "core/logic/runs/sketch.h"
#include "core/oracle/outline/slate.h"

typedef struct {
    uint32_t step;
    Atom atom;
} Placement;

// Zero with the first two fields is ready.
typedef struct {
    Slate *slate;
    bool needs_activity; // At every step.
    Vec(Placement) placements;
    uint32_t length;
    IndexVec restless; // A stack of lists of the constraints that an empty step would move.
    uint32_t setbacks_left;
    IndexVec objectors; // By atom: the constraint that last stood against it.
    Atom knot; // After a failure: an atom whose place in a gap is the trouble, or NO_INDEX.
    Vec(Placement) order; // Each atom with its step in the last trace, by which they are tried.
    Atom finishing;       // Unless NO_INDEX, it must not be owed again after this step.
    Marks moved;
    IndexVec letter; // The atoms of the step that is being tried.
} Filling;

void filling_free(Filling *filling);

// The slate has been settled, and is left changed. `restless` is that list for the first step.
bool filling_find(Filling *filling, const IndexVec *restless);
// The trace that was found.
void filling_draw(Filling *filling, const Sketch *backdrop, Sketch *sketch);
