#include "core/logic/values/piecewise.h"

#include "core/base/limits.h"

typedef Vec(Piece) PieceVec;

Piecewise piecewise_of(Algebra *algebra, Linear linear) {
    Piece only = {FORMULA_TRUE, linear};
    return (Piecewise){arena_copy(&algebra->arena, &only, sizeof only), linear_is_valid(linear)};
}

bool piecewise_is_stepped(Piecewise term) {
    for (uint32_t i = 0; i < term.count; i++)
        if (term.pieces[i].linear.count)
            return false;
    return true;
}

static Formula both(Algebra *algebra, Formula a, Formula b) {
    if (a == FORMULA_TRUE || b == FORMULA_FALSE || a == b)
        return b;
    return b == FORMULA_TRUE || a == FORMULA_FALSE ? a
                                                   : formula_binary(algebra->store, OP_AND, a, b);
}

static Linear sum_of(Algebra *algebra, Linear a, Number factor, Linear b) {
    algebra->work += a.count + b.count + 1;
    if (algebra->work > LIMIT_FORMULA_NODES)
        return linear_constant((Number){0, 0});
    return linear_add(a, factor, b, &algebra->arena);
}

// Pieces with one term are merged, or `min` of n terms would have 2^n.
static void add_piece(Algebra *algebra, PieceVec *pieces, Formula guard, Linear linear) {
    if (guard == FORMULA_FALSE)
        return;
    algebra->work += pieces->count / 16;
    VEC_FOR_EACH (piece, pieces) {
        if (linear_equals(piece->linear, linear)) {
            piece->guard = formula_binary(algebra->store, OP_OR, piece->guard, guard);
            return;
        }
    }
    VEC_PUSH(pieces, (Piece){guard, linear});
}

static Piecewise finish(Algebra *algebra, PieceVec *pieces) {
    bool valid = pieces->count <= LIMIT_TERM_CASES;
    VEC_FOR_EACH (piece, pieces)
        valid &= linear_is_valid(piece->linear) && piece->linear.count <= LIMIT_TERM_VARIABLES;
    Piecewise term = {arena_copy(&algebra->arena, pieces->items, pieces->count * sizeof(Piece)),
                      valid ? pieces->count : 0};
    VEC_FREE(pieces);
    return term;
}

// Pair `i` is piece `i / b.count` of a, and piece `i % b.count` of b.
static uint32_t pair_count(Piecewise a, Piecewise b) {
    return a.count * b.count <= LIMIT_TERM_CASES ? a.count * b.count : 0;
}

Piecewise piecewise_add(Algebra *algebra, Piecewise a, Number factor, Piecewise b) {
    PieceVec pieces = {0};
    for (uint32_t i = 0; i < pair_count(a, b); i++) {
        Piece left = a.pieces[i / b.count], right = b.pieces[i % b.count];
        add_piece(algebra, &pieces, both(algebra, left.guard, right.guard),
                  sum_of(algebra, left.linear, factor, right.linear));
    }
    return finish(algebra, &pieces);
}

Piecewise piecewise_multiply(Algebra *algebra, Piecewise a, Piecewise b, bool by_reciprocal) {
    PieceVec pieces = {0};
    for (uint32_t i = 0; i < pair_count(a, b); i++) {
        Piece left = a.pieces[i / b.count], right = b.pieces[i % b.count];
        Number factor = by_reciprocal ? number_divide(number_of(1), right.linear.constant)
                                      : right.linear.constant;
        add_piece(algebra, &pieces, both(algebra, left.guard, right.guard),
                  sum_of(algebra, linear_constant(number_of(0)), factor, left.linear));
    }
    return finish(algebra, &pieces);
}

Piecewise piecewise_choose(Algebra *algebra, Piecewise a, Relation relation, Piecewise b) {
    Formula first = piecewise_compare(algebra, a, relation, b);
    if (!first)
        return (Piecewise){0};
    if (first == FORMULA_TRUE || first == FORMULA_FALSE)
        return first == FORMULA_TRUE ? a : b;
    Formula second = formula_unary(algebra->store, OP_NOT, first);
    PieceVec pieces = {0};
    for (uint32_t i = 0; i < a.count; i++)
        add_piece(algebra, &pieces, both(algebra, a.pieces[i].guard, first), a.pieces[i].linear);
    for (uint32_t i = 0; i < b.count; i++)
        add_piece(algebra, &pieces, both(algebra, b.pieces[i].guard, second), b.pieces[i].linear);
    return finish(algebra, &pieces);
}

Formula piecewise_compare(Algebra *algebra, Piecewise a, Relation relation, Piecewise b) {
    Piecewise difference = piecewise_add(algebra, a, number_of(-1), b);
    FormulaVec cases = {0};
    bool valid = difference.count;
    for (uint32_t i = 0; i < difference.count && valid; i++) {
        Formula holds =
            values_compare(algebra->values, algebra->store, difference.pieces[i].linear, relation);
        valid = holds;
        if (valid && holds != FORMULA_FALSE)
            VEC_PUSH(&cases, both(algebra, difference.pieces[i].guard, holds));
    }
    Formula formula = valid ? formula_any(algebra->store, cases.items, cases.count) : NO_FORMULA;
    VEC_FREE(&cases);
    return formula;
}
