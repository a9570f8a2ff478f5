// The state of a search for clashes, and the search within one set of guarantees.
#pragma once

#include "core/solver/games/clashes.h"
#include "core/solver/games/game.h"
#include "core/solver/games/parts.h"

typedef struct {
    Board *board;
    const Budget *budget;
    ClashFound found;
    void *context;
    Bundles bundles;
    FormulaVec guarantees;
    IndexVec horizons; // By guarantee: its windows are exact up to this length.
    Marks gone;        // Guarantees that are dealt with.
    uint32_t changes;  // To those two.
    Marks holding;     // The atoms that hold while inputs keep still.
    bool stopped;      // By `found`.
    bool unsure;       // Some guarantees were given up on.
} Hunt;

// Throughout, `members` are indices of guarantees.
FormulaVec hunt_formulas(const Hunt *hunt, const IndexVec *members); // The caller frees them.
void hunt_drop(Hunt *hunt, const IndexVec *members);
void members_remove(IndexVec *members, const Marks *unwanted);

// Whether the system can keep to one of the harder aims; OUTCOME_LOST may be only because of the
// horizons.
Outcome hunt_try(Hunt *hunt, const IndexVec *members, Aim aim, Neighbours neighbours);

// Reports clashes among the members until the rest of them are safe, or too hard: then false.
bool hunt_sweep(Hunt *hunt, const IndexVec *members);
// Sweeps small sets of members that are close together, where most clashes are and come cheap.
void hunt_nearby(Hunt *hunt, const IndexVec *members);

// Takes out members that can come to rest by outputs of their own, whatever the other outputs do.
// They need no more thought if the others can come to rest too, while the wires that this adds to
// `shared` keep still. Returns whether it took any.
bool hunt_peel(Hunt *hunt, IndexVec *members, Marks *shared);
