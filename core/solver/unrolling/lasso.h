// Short, endlessly repeating traces. One that satisfies a conflict's members proves that they
// conflict only because traces end.
#pragma once

#include "core/base/budget.h"
#include "core/logic/alphabet.h"

typedef struct {
    Trace *trace;        // NULL if none was found, which proves nothing.
    uint32_t loop_start; // The steps from here on repeat for ever.
} Lasso;

// Reads the formulas over infinite traces, where X and N agree and `last` never holds.
Lasso lasso_find(const FormulaStore *store, const Alphabet *alphabet, const FormulaVec *formulas,
                 const Budget *budget);
