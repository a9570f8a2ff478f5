// Terms with `abs`, `min` and `max`, as linear ones that each apply under a condition.
#pragma once

#include "core/logic/values/values.h"

typedef struct {
    Formula guard;
    Linear linear;
} Piece;

// Exactly one guard holds at each step. A count of 0 marks a term that is past a limit, and so is
// whatever is made of it.
typedef struct {
    const Piece *pieces;
    uint32_t count;
} Piecewise;

typedef struct {
    Values *values;
    FormulaStore *store;
    Arena arena;   // Owns the terms.
    uint64_t work; // Summands made so far.
    bool has_recipes;
} Algebra;

Piecewise piecewise_of(Algebra *algebra, Linear linear);
// Whether no piece has a variable.
bool piecewise_is_stepped(Piecewise term);
// a + factor * b
Piecewise piecewise_add(Algebra *algebra, Piecewise a, Number factor, Piecewise b);
// b is stepped. Dividing by it is multiplying by its reciprocal.
Piecewise piecewise_multiply(Algebra *algebra, Piecewise a, Piecewise b, bool by_reciprocal);
// a where it is in that relation to b, else b.
Piecewise piecewise_choose(Algebra *algebra, Piecewise a, Relation relation, Piecewise b);
// NO_FORMULA past a limit.
Formula piecewise_compare(Algebra *algebra, Piecewise a, Relation relation, Piecewise b);
