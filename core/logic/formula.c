#include "core/logic/formula.h"

#include "core/logic/operators.h"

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
    node.has_past = op_is_past(node.op);
    node.has_future = node.op == OP_LAST || (node.op >= OP_NEXT && !node.has_past);
    for (uint32_t i = 0; i < node.count; i++) {
        FormulaNode operand = formula_node(store, operands[i]);
        node.has_past |= operand.has_past;
        node.has_future |= operand.has_future;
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

Formula formula_literal(FormulaStore *store, Atom atom, bool holds) {
    Formula positive = formula_atom(store, atom);
    return holds ? positive : formula_unary(store, OP_NOT, positive);
}

Formula formula_unary(FormulaStore *store, Op op, Formula operand) {
    return intern(store, (FormulaNode){.op = op, .count = 1}, &operand);
}

Formula formula_binary(FormulaStore *store, Op op, Formula left, Formula right) {
    return intern(store, (FormulaNode){.op = op, .count = 2}, (Formula[]){left, right});
}

static const struct {
    Op plain, bounded;
} BOUNDED[] = {
    {OP_EVENTUALLY, OP_BOUNDED_EVENTUALLY},
    {OP_ALWAYS, OP_BOUNDED_ALWAYS},
    {OP_UNTIL, OP_BOUNDED_UNTIL},
    {OP_RELEASE, OP_BOUNDED_RELEASE},
    {OP_ONCE, OP_BOUNDED_ONCE},
    {OP_HISTORICALLY, OP_BOUNDED_HISTORICALLY},
    {OP_SINCE, OP_BOUNDED_SINCE},
    {OP_TRIGGERED, OP_BOUNDED_TRIGGERED},
};

Op op_unbounded(Op op) {
    for (size_t i = 0; i < COUNT_OF(BOUNDED); i++)
        if (BOUNDED[i].bounded == op)
            return BOUNDED[i].plain;
    return op;
}

Op op_bounded(Op op) {
    for (size_t i = 0; i < COUNT_OF(BOUNDED); i++)
        if (BOUNDED[i].plain == op)
            return BOUNDED[i].bounded;
    return op;
}

// The plain operator, `low` steps away.
static Formula make_open_ended(FormulaStore *store, Op op, uint32_t low, const Formula *operands,
                               uint32_t count) {
    Op plain = op_unbounded(op);
    Formula formula = formula_make(store, plain, (Bounds){0}, operands, count);
    bool weak = op_is_weak(plain);
    Op shift = op_is_past(plain) ? (weak ? OP_BOUNDED_HISTORICALLY : OP_BOUNDED_ONCE)
                                 : (weak ? OP_BOUNDED_ALWAYS : OP_BOUNDED_EVENTUALLY);
    return low ? formula_make(store, shift, (Bounds){low, low}, &formula, 1) : formula;
}

static Formula make_derived(FormulaStore *store, Op op, Bounds bounds, const Formula *operands,
                            uint32_t count) {
    Formula left = operands[0], right = operands[count - 1];
    if (op == OP_XOR)
        return formula_unary(store, OP_NOT, formula_binary(store, OP_IFF, left, right));
    if (op == OP_BOUNDED_ONCE)
        return formula_make(store, OP_BOUNDED_SINCE, bounds, (Formula[]){FORMULA_TRUE, right}, 2);
    Formula negated[2];
    negated[0] = count == 2 ? formula_unary(store, OP_NOT, left) : FORMULA_TRUE;
    negated[1] = formula_unary(store, OP_NOT, right);
    Op dual = op == OP_BOUNDED_RELEASE ? OP_BOUNDED_UNTIL : OP_BOUNDED_SINCE;
    return formula_unary(store, OP_NOT, formula_make(store, dual, bounds, negated, 2));
}

Formula formula_make(FormulaStore *store, Op op, Bounds bounds, const Formula *operands,
                     uint32_t count) {
    if (bounds.high == NO_UPPER_BOUND)
        return make_open_ended(store, op, bounds.low, operands, count);
    if (op >= OP_XOR)
        return make_derived(store, op, bounds, operands, count);
    if ((op == OP_AND || op == OP_OR) && count < 2)
        return count ? operands[0] : op == OP_AND ? FORMULA_TRUE : FORMULA_FALSE;
    return intern(store, (FormulaNode){.op = op, .bounds = bounds, .count = count}, operands);
}
