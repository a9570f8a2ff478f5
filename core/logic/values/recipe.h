// How an unknown value follows from others. The solver has no use for that, but a recorded run has
// numbers to put in.
#pragma once

#include "core/logic/values/piecewise.h"

typedef struct Recipe {
    const char *name;    // A sign such as `*`, or a function's name.
    Piecewise *operands; // Over earlier variables. One that is no number has no pieces.
    uint32_t count;
} Recipe;

// Gives the variable a recipe, whose operands the caller fills in with terms of this algebra.
Recipe *recipe_add(Algebra *algebra, uint32_t variable, const char *name, size_t length,
                   uint32_t count);
// Frees the terms, unless a recipe needs them: then the values keep them.
void algebra_free(Algebra *algebra);
