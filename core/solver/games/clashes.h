// Finds the sets of guarantees that the inputs can defeat, or proves that there are none.
#pragma once

#include "core/solver/games/board.h"

// The core has indices of guarantees, ascending. Returns whether to look for more.
typedef bool (*ClashFound)(void *context, const IndexVec *core, bool minimal);

// The cores are disjoint. The outcome is that of the guarantees that are left: OUTCOME_LOST only if
// `found` said to stop. The match is satisfiable.
Outcome clashes_find(Board *board, const Match *match, ClashFound found, void *context,
                     const Budget *budget);
// The outcome of the whole match.
Outcome clashes_decide(Board *board, const Match *match, const Budget *budget);
