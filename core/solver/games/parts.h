// How a match falls into parts that share no output.
#pragma once

#include "core/base/sets.h"
#include "core/solver/games/board.h"

// Assumptions that share a wire make a bundle, together with their wires. Any other wire is a
// bundle by itself.
typedef struct {
    FormulaVec assumptions;
    IndexVec wires;
    bool has_output;
    bool is_tied;  // Its users are in one part, as if it had an output.
    bool is_timed; // It may bear on the length of a trace, and so on guarantees that never name it.
} Bundle;

typedef struct {
    Board *board;
    Vec(Bundle) bundles;
    IndexVec bundle_of; // By wire.
    IndexVec timed;     // Bundles,
    IndexVec harsh;     // and those of them that are not known to be mild; see game.h.
} Bundles;

Bundles bundles_of(Board *board, const FormulaVec *assumptions, const Budget *budget);
void bundles_free(Bundles *bundles);

// The bundles that the formulas name, ascending. The caller frees them.
IndexVec bundles_named(const Bundles *bundles, const Formula *formulas, uint32_t count);
// Gives the match the assumptions of the bundles that its guarantees name, and of the `others`.
// With the timed ones, its game has the same outcome as under all the assumptions.
void bundles_assume(const Bundles *bundles, const IndexVec *others, Match *match);

typedef Vec(IndexVec) Parts;

// Splits `members`, which are indices of `guarantees`. Marks the wires that several parts use.
Parts parts_of(const Bundles *bundles, const FormulaVec *guarantees, const IndexVec *members,
               Marks *shared);
void parts_free(Parts *parts);
