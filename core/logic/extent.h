// How much the bounds of formulas would cost if they were unfolded into single steps.
#pragma once

#include "core/logic/formula.h"

// Zero with a store is ready. The store may grow.
typedef struct {
    const FormulaStore *store;
    IndexVec sums; // By formula.
} Extents;

// The sum of the upper bounds in the formula, up to LIMIT_FORMULA_NODES.
uint32_t extent_of(Extents *extents, Formula formula);

void extents_free(Extents *extents);
