// Formulas about one event, without the constants that would hide how simple they are.
#pragma once

#include "core/model/template.h"

Formula folded_not(FormulaStore *store, Formula formula);
// OP_AND or OP_OR. Drops operands from the vector.
Formula folded(FormulaStore *store, Op op, FormulaVec *operands);
Formula folded_and(FormulaStore *store, Formula a, Formula b);
Formula folded_or(FormulaStore *store, Formula a, Formula b);

static inline Estimate estimate_exactly(Formula formula) {
    return (Estimate){formula, formula};
}

static inline Estimate estimate_unknown(void) {
    return (Estimate){FORMULA_FALSE, FORMULA_TRUE};
}

typedef Vec(Estimate) EstimateVec;

Estimate estimate_not(FormulaStore *store, Estimate estimate);
Estimate estimate_and(FormulaStore *store, Estimate a, Estimate b);
// OP_AND or OP_OR. Frees the vector.
Estimate estimate_join(FormulaStore *store, Op op, EstimateVec *parts);
