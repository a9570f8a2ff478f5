// Which atoms formulas mention.
#pragma once

#include "core/base/marks.h"
#include "core/logic/formula.h"

// Appends the atoms of those subformulas that are not in `visited` yet, and adds these to it.
void formula_collect_atoms(const FormulaStore *store, Formula formula, Marks *visited,
                           IndexVec *atoms);
