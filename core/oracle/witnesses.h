// The traces that the oracle has found, as sketches over the backdrop. One trace answers many
// questions, in this check and in the next.
#pragma once

#include "core/oracle/near/neighbourhood.h"

typedef struct {
    Sketch sketch;
    IndexVec broken;  // The constraints that it fails.
    uint32_t age;     // Checks since it was last of use.
    bool unexplained; // Its sums have not been checked since something changed.
} Witness;

// Zero is empty.
typedef struct {
    Vec(Witness) all; // Oldest first.
    size_t bytes;
    Vec(IndexVec) by_atom; // The positions of those that list it.
    IndexVec general;      // Of those that list nothing, or answered a question without a goal.
    IntMap by_goal;        // By fingerprint: the one that answered it last, plus one. Only a hint.
    IndexVec fingerprints; // By formula. They depend on names, so they outlast the store.
} Witnesses;

void witnesses_free(Witnesses *witnesses);

// Copies the sketch that is laid over the backdrop. The oldest make room.
const Sketch *witnesses_add(Witnesses *witnesses, Neighbourhood *near, Formula goal);
// One that answers the query, or NULL if none is found within its work limit.
const Sketch *witnesses_recall(Witnesses *witnesses, Neighbourhood *near, Query query);

// Evaluates these constraints again, which are new or whose atoms have changed in the backdrop.
void witnesses_review(Witnesses *witnesses, Neighbourhood *near, const IndexVec *constraints);
// Drops those that are older, and lists the others by their atoms.
void witnesses_sift(Witnesses *witnesses, uint32_t oldest);
