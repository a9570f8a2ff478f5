// Where a part of a formula helps to satisfy it, and where it harms.
#pragma once

#include "core/solver/games/board.h"

enum { SIGN_POSITIVE = 1, SIGN_NEGATIVE = 2, SIGN_BOTH = 3 };

// Of an operand, if the formula has that sign.
uint32_t operand_sign(Op op, uint32_t index, uint32_t sign);
// Adds to `signs`, by formula, the signs with which the formula's parts occur.
void collect_signs(const FormulaStore *store, Formula formula, uint32_t sign, IntMap *signs);

// An output that only ever helps may as well always hold, and one that only harms never. This puts
// in those constants, which changes the outcome for no subset of the guarantees.
void rewrite_pure_outputs(Board *board, Match *match);
