#include "core/solver/games/signs.h"

#include "core/logic/operators.h"

enum { MOST_ROUNDS = 16 };

uint32_t operand_sign(Op op, uint32_t index, uint32_t sign) {
    bool flips = op_negates(op, index);
    return op == OP_IFF || sign == SIGN_BOTH ? SIGN_BOTH : flips ? sign ^ SIGN_BOTH : sign;
}

void collect_signs(const FormulaStore *store, Formula formula, uint32_t sign, IntMap *signs) {
    uint32_t known = int_map_get(signs, formula);
    if ((known | sign) == known)
        return;
    int_map_put(signs, formula, known | sign);
    FormulaNode node = formula_node(store, formula);
    for (uint32_t i = 0; i < node.count; i++)
        collect_signs(store, formula_operand(store, formula, i), operand_sign(node.op, i, sign),
                      signs);
}

// The constant that the operator comes to with these operands, or NO_FORMULA.
static Formula folded(FormulaNode node, const FormulaVec *operands) {
    bool some_true = indices_contain(operands, FORMULA_TRUE);
    bool some_false = indices_contain(operands, FORMULA_FALSE);
    Formula last = VEC_LAST(operands), constant = last <= FORMULA_FALSE ? last : NO_FORMULA;
    Formula if_true = last == FORMULA_TRUE ? last : NO_FORMULA;
    Formula if_false = last == FORMULA_FALSE ? last : NO_FORMULA;
    switch (node.op) {
    case OP_NOT: return some_true ? FORMULA_FALSE : some_false ? FORMULA_TRUE : NO_FORMULA;
    case OP_AND: return some_false ? FORMULA_FALSE : NO_FORMULA;
    case OP_OR: return some_true ? FORMULA_TRUE : NO_FORMULA;
    case OP_IMPLIES: return operands->items[0] == FORMULA_FALSE ? FORMULA_TRUE : if_true;
    case OP_IFF: return NO_FORMULA;
    case OP_WEAK_UNTIL: return some_true ? FORMULA_TRUE : NO_FORMULA;
    case OP_WEAK_NEXT:
    case OP_WEAK_YESTERDAY: return if_true;
    case OP_NEXT:
    case OP_YESTERDAY:
    case OP_STRONG_RELEASE: return if_false;
    case OP_BOUNDED_ALWAYS: return node.bounds.low ? if_true : constant;
    default: return node.bounds.low ? if_false : constant;
    }
}

// `done` starts with the atoms that are replaced.
static Formula substituted(FormulaStore *store, Formula formula, IntMap *done) {
    FormulaNode node = formula_node(store, formula);
    Formula result = int_map_get(done, formula);
    if (result || node.count == 0)
        return result ? result : formula;
    Formula neutral = node.op == OP_AND  ? FORMULA_TRUE
                      : node.op == OP_OR ? FORMULA_FALSE
                                         : NO_FORMULA;
    FormulaVec operands = {0};
    for (uint32_t i = 0; i < node.count; i++) {
        Formula operand = substituted(store, formula_operand(store, formula, i), done);
        if (operand != neutral)
            VEC_PUSH(&operands, operand);
    }
    result = operands.count ? folded(node, &operands) : neutral;
    if (!result)
        result = formula_make(store, node.op, node.bounds, operands.items, operands.count);
    VEC_FREE(&operands);
    int_map_put(done, formula, result);
    return result;
}

// By formula of an atom.
static IntMap best_constants(Board *board, const Match *match) {
    FormulaStore *store = board->setting.store;
    IntMap signs = {0}, constants = {0};
    VEC_FOR_EACH (assumption, &match->assumptions)
        collect_signs(store, *assumption, SIGN_BOTH, &signs);
    VEC_FOR_EACH (guarantee, &match->guarantees)
        collect_signs(store, *guarantee, SIGN_POSITIVE, &signs);
    IndexVec atoms = board_atoms_of(board, match->guarantees.items, match->guarantees.count);
    VEC_FOR_EACH (atom, &atoms) {
        const Wire *wire = &board->wires.items[board->wire_of.items[*atom]];
        Formula formula = formula_atom(store, *atom);
        uint32_t sign = int_map_get(&signs, formula);
        if (sign != SIGN_BOTH && wire->has_output && !wire->has_activities &&
            !wire->quantities.count)
            int_map_put(&constants, formula, sign == SIGN_POSITIVE ? FORMULA_TRUE : FORMULA_FALSE);
    }
    VEC_FREE(&atoms);
    int_map_free(&signs);
    return constants;
}

void rewrite_pure_outputs(Board *board, Match *match) {
    bool changed = true;
    for (uint32_t round = 0; round < MOST_ROUNDS && changed; round++) {
        IntMap done = best_constants(board, match);
        changed = done.count > 0;
        for (uint32_t i = 0; i < match->guarantees.count && changed; i++)
            match->guarantees.items[i] =
                substituted(board->setting.store, match->guarantees.items[i], &done);
        int_map_free(&done);
    }
}
