// Seeded random formulas and traces for property tests.
#pragma once

#include "core/base/random.h"
#include "core/logic/trace.h"

// A store with the atoms a, b, c and so on.
FormulaStore *store_with_atoms(uint32_t count);

// Over all the store's atoms and every operator, past ones only if asked for.
Formula random_formula(Random *random, FormulaStore *store, uint32_t depth, bool past);
Trace *random_trace(Random *random, uint32_t length, uint32_t atoms);
