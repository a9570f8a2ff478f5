#include "core/lint/variant.h"

Formula variant_with(const Spec *spec, FormulaStore *store, const ExprPath *path,
                     Formula replacement) {
    FormulaVec operands = {0};
    for (uint32_t depth = path->count; depth-- > 0;) {
        ExprStep step = path->items[depth];
        operands.count = 0;
        for (uint32_t i = 0; i < step.parent->count; i++)
            VEC_PUSH(&operands,
                     i == step.operand ? replacement : step.parent->operands[i]->formula);
        replacement = formula_make(store, step.parent->op, step.parent->bounds, operands.items,
                                   operands.count);
    }
    VEC_FREE(&operands);
    return spec_anchor(spec, store, replacement);
}
