#include "tests/support/random_formula.h"

FormulaStore *store_with_atoms(uint32_t count) {
    FormulaStore *store = formula_store_new();
    for (uint32_t i = 0; i < count; i++)
        atom_intern(store, (char[]){(char)('a' + i)}, 1);
    return store;
}

static uint32_t operand_count(Random *random, Op op) {
    switch (op) {
    case OP_AND:
    case OP_OR: return 2 + random_below(random, 2);
    case OP_IMPLIES:
    case OP_IFF:
    case OP_UNTIL:
    case OP_RELEASE:
    case OP_WEAK_UNTIL:
    case OP_STRONG_RELEASE:
    case OP_BOUNDED_UNTIL:
    case OP_SINCE:
    case OP_BOUNDED_SINCE:
    case OP_TRIGGERED: return 2;
    default: return 1;
    }
}

static Formula random_leaf(Random *random, FormulaStore *store) {
    if (random_below(random, 10) == 0)
        return FORMULA_TRUE + random_below(random, 3);
    Formula atom = formula_atom(store, random_below(random, atom_count(store)));
    return random_below(random, 3) ? atom : formula_unary(store, OP_NOT, atom);
}

Formula random_formula(Random *random, FormulaStore *store, uint32_t depth, bool past) {
    if (depth == 0)
        return random_leaf(random, store);
    Op last = past ? OP_BOUNDED_SINCE : OP_BOUNDED_UNTIL;
    Op op = OP_NOT + random_below(random, last - OP_NOT + 1);
    Bounds bounds = {0};
    if (op_unbounded(op) != op) {
        bounds.low = random_below(random, 3);
        bounds.high = bounds.low + random_below(random, 3);
    }
    Formula operands[3];
    uint32_t count = operand_count(random, op);
    for (uint32_t i = 0; i < count; i++)
        operands[i] =
            random_formula(random, store, i ? random_below(random, depth) : depth - 1, past);
    return formula_make(store, op, bounds, operands, count);
}

Trace *random_trace(Random *random, uint32_t length, uint32_t atoms) {
    Trace *trace = trace_new(length, atoms);
    for (Atom atom = 0; atom < atoms; atom++) {
        // Long runs are what carry a value from one machine word to the next.
        uint32_t flip_one_in = random_below(random, 2) ? 2 : 60;
        bool holds = random_below(random, 2);
        for (uint32_t step = 0; step < length; step++) {
            holds ^= random_below(random, flip_one_in) == 0;
            trace_set(trace, step, atom, holds);
        }
    }
    return trace;
}
