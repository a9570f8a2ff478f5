#include "core/logic/formula.h"

static uint32_t node_hash(FormulaNode node, const Formula *operands) {
    uint32_t hash = hash_combine(node.op, node.atom + node.bounds.low * 31 + node.bounds.high);
    return hash_words(hash, operands, node.count);
}

static bool node_equals(const FormulaStore *store, Formula formula, FormulaNode node,
                        const Formula *operands) {
    FormulaNode known = formula_node(store, formula);
    if (known.op != node.op || known.atom != node.atom || known.count != node.count ||
        known.bounds.low != node.bounds.low || known.bounds.high != node.bounds.high)
        return false;
    for (uint32_t i = 0; i < node.count; i++)
        if (formula_operand(store, formula, i) != operands[i])
            return false;
    return true;
}

static Formula intern(FormulaStore *store, FormulaNode node, const Formula *operands) {
    uint32_t hash = node_hash(node, operands);
    HashProbe probe = hash_index_probe(&store->index, hash);
    for (Formula known; hash_index_next(&store->index, &probe, &known);)
        if (node_equals(store, known, node, operands))
            return known;

    node.first = store->operands.count;
    node.has_past = node.op >= OP_YESTERDAY;
    for (uint32_t i = 0; i < node.count; i++) {
        FormulaNode operand = formula_node(store, operands[i]);
        node.has_past |= operand.has_past;
        if (operand.depth >= node.depth)
            node.depth = operand.depth + 1;
    }
    VEC_APPEND(&store->operands, operands, node.count);
    hash_index_add(&store->index, hash, store->nodes.count);
    VEC_PUSH(&store->nodes, node);
    return store->nodes.count - 1;
}

FormulaStore *formula_store_new(void) {
    FormulaStore *store = allocate_zeroed(1, sizeof *store);
    VEC_PUSH(&store->nodes, (FormulaNode){0}); // NO_FORMULA
    for (Op op = OP_TRUE; op <= OP_LAST; op++)
        intern(store, (FormulaNode){.op = op}, NULL);
    return store;
}

FormulaStore *formula_store_copy(const FormulaStore *store) {
    FormulaStore *copy = allocate_zeroed(1, sizeof *copy);
    VEC_ASSIGN(&copy->nodes, &store->nodes);
    VEC_ASSIGN(&copy->operands, &store->operands);
    copy->index = hash_index_copy(&store->index);
    VEC_FOR_EACH (name, &store->atoms.strings)
        atom_intern(copy, *name, strlen(*name));
    return copy;
}

void formula_store_delete(FormulaStore *store) {
    if (!store)
        return;
    VEC_FREE(&store->nodes);
    VEC_FREE(&store->operands);
    hash_index_free(&store->index);
    string_table_free(&store->atoms);
    free(store);
}

Atom atom_intern(FormulaStore *store, const char *name, size_t length) {
    return string_table_intern(&store->atoms, name, length);
}

const char *atom_name(const FormulaStore *store, Atom atom) {
    return store->atoms.strings.items[atom];
}

uint32_t atom_count(const FormulaStore *store) {
    return store->atoms.strings.count;
}

IndexVec atoms_matched_by_name(const FormulaStore *from, const FormulaStore *to) {
    IndexVec matches = {0};
    VEC_FOR_EACH (name, &from->atoms.strings)
        VEC_PUSH(&matches, string_table_find(&to->atoms, *name, strlen(*name)));
    return matches;
}

Formula formula_atom(FormulaStore *store, Atom atom) {
    return intern(store, (FormulaNode){.op = OP_ATOM, .atom = atom}, NULL);
}

Formula formula_unary(FormulaStore *store, Op op, Formula operand) {
    return intern(store, (FormulaNode){.op = op, .count = 1}, &operand);
}

Formula formula_binary(FormulaStore *store, Op op, Formula left, Formula right) {
    return intern(store, (FormulaNode){.op = op, .count = 2}, (Formula[]){left, right});
}

Formula formula_make(FormulaStore *store, Op op, Bounds bounds, const Formula *operands,
                     uint32_t count) {
    if ((op == OP_AND || op == OP_OR) && count < 2)
        return count ? operands[0] : op == OP_AND ? FORMULA_TRUE : FORMULA_FALSE;
    return intern(store, (FormulaNode){.op = op, .bounds = bounds, .count = count}, operands);
}
