#include "core/solver/games/windows.h"

#include "core/solver/games/signs.h"

typedef struct {
    FormulaStore *store;
    uint32_t horizon;
    IntMap done; // By formula and sign.
} Windows;

// A part with the positive sign gets stronger, and one with the negative sign weaker.
static Formula slanted(Windows *windows, Formula formula, uint32_t sign) {
    FormulaNode node = formula_node(windows->store, formula);
    if (sign == SIGN_BOTH || !(node.has_future || node.has_past) || node.count == 0)
        return formula;
    uint32_t key = 2 * formula + (sign == SIGN_NEGATIVE);
    if (int_map_get(&windows->done, key))
        return int_map_get(&windows->done, key);
    FormulaVec operands = {0};
    for (uint32_t i = 0; i < node.count; i++) {
        Formula operand = slanted(windows, formula_operand(windows->store, formula, i),
                                  operand_sign(node.op, i, sign));
        VEC_PUSH(&operands, operand);
    }
    Bounds bounds = node.bounds;
    if (bounds.high - bounds.low > windows->horizon)
        bounds.high = (node.op == OP_BOUNDED_ALWAYS) == (sign == SIGN_POSITIVE)
                          ? NO_UPPER_BOUND
                          : bounds.low + windows->horizon;
    Formula result = formula_make(windows->store, node.op, bounds, operands.items, operands.count);
    VEC_FREE(&operands);
    int_map_put(&windows->done, key, result);
    return result;
}

Formula rewrite_windows(FormulaStore *store, Formula formula, uint32_t horizon, Slant slant) {
    Windows windows = {store, horizon, {0}};
    Formula result = slanted(&windows, formula, slant == STRONGER ? SIGN_POSITIVE : SIGN_NEGATIVE);
    int_map_free(&windows.done);
    return result;
}

bool rewrite_match(FormulaStore *store, Match *match, uint32_t horizon, Slant slant) {
    bool changed = false;
    VEC_FOR_EACH (guarantee, &match->guarantees) {
        Formula rewritten = rewrite_windows(store, *guarantee, horizon, slant);
        changed |= rewritten != *guarantee;
        *guarantee = rewritten;
    }
    return changed;
}
