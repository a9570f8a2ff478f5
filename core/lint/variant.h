// A clause with one part replaced.
#pragma once

#include "core/model/spec.h"

typedef struct {
    const Expr *parent; // An operator.
    uint32_t operand;
} ExprStep;

// From a clause's expression down to one of its parts.
typedef Vec(ExprStep) ExprPath;

// The clause's formula with `replacement` at the end of the path.
Formula variant_with(const Spec *spec, FormulaStore *store, const ExprPath *path,
                     Formula replacement);
