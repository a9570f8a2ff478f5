// Z3, loaded on first need: it takes longer to load than most files take to check.
#pragma once

#include "core/logic/values/arithmetic.h"

// NULL if the library cannot be had. LTLF_LINT_Z3 names the file to load instead of the system's.
const Arithmetic *z3_arithmetic(void);
