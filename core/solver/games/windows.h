// Guarantees with shorter windows make a smaller game. Whoever loses with weaker guarantees loses
// with the real ones, and whoever is safe with stronger ones is safe.
#pragma once

#include "core/solver/games/board.h"

typedef enum { WEAKER, STRONGER } Slant;

enum {
    HORIZON_GROWTH = 8,           // From one attempt to the next.
    STEPS_PER_SHORT_CUT = 200000, // A game with weaker guarantees can be harder than the real one.
};

// Each window of more than `horizon` steps is cut to that many, or left open, whichever has that
// slant. The formula itself if it has none.
Formula rewrite_windows(FormulaStore *store, Formula formula, uint32_t horizon, Slant slant);

// The same for all the guarantees of a match. False if none changes.
bool rewrite_match(FormulaStore *store, Match *match, uint32_t horizon, Slant slant);
