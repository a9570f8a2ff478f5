#include "core/logic/term.h"

// Merging long junctions into their parents would copy a chain of n of them n times.
enum { LONGEST_MERGED_JUNCTION = 8 };

void terms_init(Terms *terms) {
    *terms = (Terms){.store = formula_store_new()};
}

void terms_free(Terms *terms) {
    formula_store_delete(terms->store);
    VEC_FREE(&terms->at_last);
    VEC_FREE(&terms->temporal);
    VEC_FREE(&terms->pending);
    VEC_FREE(&terms->merged);
}

static Term as_temporal(Terms *terms, Term term) {
    VEC_EXTEND_TO(&terms->temporal, term + 1);
    terms->temporal.items[term] = true;
    return term;
}

Term term_literal(Terms *terms, Atom atom, bool negated) {
    return formula_literal(terms->store, atom, !negated);
}

Term term_tail(Terms *terms, bool negated) {
    return negated ? formula_unary(terms->store, OP_NOT, FORMULA_LAST) : FORMULA_LAST;
}

static bool has_opposite_literals(const FormulaStore *store, const FormulaVec *sorted) {
    VEC_FOR_EACH (term, sorted)
        if (formula_op(store, *term) == OP_NOT &&
            indices_search(sorted, formula_operand(store, *term, 0)))
            return true;
    return false;
}

Term term_junction(Terms *terms, Op op, uint32_t from) {
    Term neutral = op == OP_AND ? FORMULA_TRUE : FORMULA_FALSE;
    Term decisive = op == OP_AND ? FORMULA_FALSE : FORMULA_TRUE;
    FormulaVec *merged = &terms->merged;
    bool decided = false, temporal = false;
    merged->count = 0;
    while (terms->pending.count > from) {
        Term operand = VEC_POP(&terms->pending);
        FormulaNode node = formula_node(terms->store, operand);
        decided |= operand == decisive;
        temporal |= term_is_temporal(terms, operand);
        if (node.op == op && node.count <= LONGEST_MERGED_JUNCTION)
            VEC_APPEND(merged, terms->store->operands.items + node.first, node.count);
        else if (operand != neutral)
            VEC_PUSH(merged, operand);
    }
    indices_make_set(merged);
    if (decided || has_opposite_literals(terms->store, merged))
        return decisive;
    Term term = formula_make(terms->store, op, (Bounds){0}, merged->items, merged->count);
    return temporal ? as_temporal(terms, term) : term;
}

Term term_pair(Terms *terms, Op op, Term left, Term right) {
    VEC_PUSH(&terms->pending, left);
    VEC_PUSH(&terms->pending, right);
    return term_junction(terms, op, terms->pending.count - 2);
}

Term term_next(Terms *terms, Term operand, bool weak) {
    Term strong = operand == FORMULA_FALSE ? FORMULA_FALSE
                  : operand == FORMULA_TRUE
                      ? term_tail(terms, true)
                      : as_temporal(terms, formula_unary(terms->store, OP_NEXT, operand));
    return weak ? term_pair(terms, OP_OR, FORMULA_LAST, strong) : strong;
}

static bool starts_with(const Terms *terms, Term term, Op op, Term left) {
    return formula_op(terms->store, term) == op && formula_operand(terms->store, term, 0) == left;
}

Term term_always_body(const Terms *terms, Term term) {
    return starts_with(terms, term, OP_RELEASE, FORMULA_FALSE)
               ? formula_operand(terms->store, term, 1)
               : NO_FORMULA;
}

static Term compute_at_last(Terms *terms, Term term) {
    FormulaNode node = formula_node(terms->store, term);
    uint32_t from = terms->pending.count;
    switch (node.op) {
    case OP_LAST: return FORMULA_TRUE;
    case OP_NOT: return term == term_tail(terms, true) ? FORMULA_FALSE : term;
    case OP_NEXT: return FORMULA_FALSE;
    case OP_UNTIL:
    case OP_RELEASE: return term_at_last(terms, formula_operand(terms->store, term, 1));
    case OP_AND:
    case OP_OR:
        for (uint32_t i = 0; i < node.count; i++) {
            Term operand = term_at_last(terms, formula_operand(terms->store, term, i));
            VEC_PUSH(&terms->pending, operand);
        }
        return term_junction(terms, node.op, from);
    default: return term;
    }
}

Term term_at_last(Terms *terms, Term term) {
    VEC_EXTEND_TO(&terms->at_last, term + 1);
    if (!terms->at_last.items[term]) {
        Term result = compute_at_last(terms, term);
        terms->at_last.items[term] = result;
    }
    return terms->at_last.items[term];
}

// On a finite trace both `F G f` and `G F f` only say that f holds at the last step.
static Term in_the_end(Terms *terms, Term term) {
    Term at_last = term_at_last(terms, term);
    if (at_last == FORMULA_TRUE || at_last == FORMULA_FALSE)
        return at_last;
    Term body = term_pair(terms, OP_OR, term_tail(terms, true), at_last);
    return as_temporal(terms, formula_binary(terms->store, OP_RELEASE, FORMULA_FALSE, body));
}

// Whether the term is `Tail`, or the junction `op` with `Tail` among its operands; `!Tail` for a
// disjunction. Such a term is settled at every step but the last.
static bool only_about_the_end(Terms *terms, Term term, Op op) {
    Term tail = term_tail(terms, op == OP_OR);
    FormulaNode node = formula_node(terms->store, term);
    for (uint32_t i = 0; node.op == op && i < node.count; i++)
        if (formula_operand(terms->store, term, i) == tail)
            return true;
    return term == tail;
}

// U and R are simplified by the same laws, with the constants and junctions swapped.
static Term fixpoint(Terms *terms, Op op, Term left, Term right) {
    bool until = op == OP_UNTIL;
    Term always_waits = until ? FORMULA_TRUE : FORMULA_FALSE;
    Term never_waits = until ? FORMULA_FALSE : FORMULA_TRUE;
    if (right == FORMULA_TRUE || right == FORMULA_FALSE || left == never_waits || left == right ||
        starts_with(terms, right, op, left) || starts_with(terms, right, op, always_waits))
        return right;
    if (left == always_waits &&
        (starts_with(terms, right, until ? OP_RELEASE : OP_UNTIL, never_waits) ||
         only_about_the_end(terms, right, until ? OP_AND : OP_OR)))
        return in_the_end(terms, right);
    return as_temporal(terms, formula_binary(terms->store, op, left, right));
}

Term term_until(Terms *terms, Term left, Term right) {
    return fixpoint(terms, OP_UNTIL, left, right);
}

Term term_release(Terms *terms, Term left, Term right) {
    return fixpoint(terms, OP_RELEASE, left, right);
}
