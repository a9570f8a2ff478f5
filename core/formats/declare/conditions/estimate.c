#include "core/formats/declare/conditions/estimate.h"

Formula folded_not(FormulaStore *store, Formula formula) {
    if (formula == FORMULA_TRUE || formula == FORMULA_FALSE)
        return formula == FORMULA_TRUE ? FORMULA_FALSE : FORMULA_TRUE;
    return formula_op(store, formula) == OP_NOT ? formula_operand(store, formula, 0)
                                                : formula_unary(store, OP_NOT, formula);
}

Formula folded(FormulaStore *store, Op op, FormulaVec *operands) {
    Formula neutral = op == OP_AND ? FORMULA_TRUE : FORMULA_FALSE;
    uint32_t kept = 0;
    VEC_FOR_EACH (operand, operands) {
        if (*operand == folded_not(store, neutral))
            return *operand;
        if (*operand != neutral)
            operands->items[kept++] = *operand;
    }
    operands->count = kept;
    return formula_make(store, op, (Bounds){0}, operands->items, kept);
}

Formula folded_and(FormulaStore *store, Formula a, Formula b) {
    return folded(store, OP_AND, &(FormulaVec){(Formula[]){a, b}, 2, 2});
}

Formula folded_or(FormulaStore *store, Formula a, Formula b) {
    return folded(store, OP_OR, &(FormulaVec){(Formula[]){a, b}, 2, 2});
}

Estimate estimate_not(FormulaStore *store, Estimate estimate) {
    Formula certain = folded_not(store, estimate.possible);
    return (Estimate){certain, folded_not(store, estimate.certain)};
}

Estimate estimate_and(FormulaStore *store, Estimate a, Estimate b) {
    Formula certain = folded_and(store, a.certain, b.certain);
    return (Estimate){certain, folded_and(store, a.possible, b.possible)};
}

Estimate estimate_join(FormulaStore *store, Op op, EstimateVec *parts) {
    FormulaVec certain = {0}, possible = {0};
    VEC_FOR_EACH (part, parts) {
        VEC_PUSH(&certain, part->certain);
        VEC_PUSH(&possible, part->possible);
    }
    Estimate joined = {.certain = folded(store, op, &certain)};
    joined.possible = folded(store, op, &possible);
    VEC_FREE(&certain);
    VEC_FREE(&possible);
    VEC_FREE(parts);
    return joined;
}
