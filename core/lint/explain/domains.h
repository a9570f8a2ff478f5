// The variables whose domains may matter, and those domains in words.
#pragma once

#include "core/logic/values/values.h"

// Those that the formulas compare, and that cannot be just any number. The caller frees them.
IndexVec variables_restricted_in(const Values *values, const FormulaStore *store,
                                 const FormulaVec *formulas);
// Appends "`x` is a whole number in 0..9 and `mode` is one of {on, off}".
void domains_describe(const Values *values, const IndexVec *variables, Text *text);
