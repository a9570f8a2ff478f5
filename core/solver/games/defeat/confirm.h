// Holds a defeat to the definition, with the ordinary solver and without the game.
#pragma once

#include "core/solver/games/defeat/defeat.h"

// `strategy` is that of strategy_formula, or NO_FORMULA if the inputs are those of the trace
// whatever happens. The trace has values for the atoms `in_play` only. It is replaced by one for
// people to read, or deleted if the defeat is not confirmed.
void defeat_confirm(Board *board, const Match *match, Defeat *defeat, Formula strategy,
                    const IndexVec *in_play, const Budget *budget);
