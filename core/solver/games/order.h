// An order of wires in which few formulas reach across any one point, which keeps diagrams small.
#pragma once

#include "core/solver/games/board.h"

// The wires of the formulas, or just those with an output, in that order. The caller frees them.
IndexVec order_wires(Board *board, const FormulaVec *formulas, bool outputs_only);
