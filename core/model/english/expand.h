// An expression with its `let`s written out, for showing to people.
#pragma once

#include "core/model/spec.h"

// Writes out the `let`s that have parameters, and any at the top. One without parameters inside a
// formula keeps its name, which says more than its body. Returns `expr` itself if the result would
// be too large to read. The copies have no formulas, and their spans are those in the `let`.
const Expr *expr_expand(const Spec *spec, const Expr *expr, Arena *arena);
