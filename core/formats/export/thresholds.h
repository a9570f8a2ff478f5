// Comparisons as plain atoms, for tools that know no values.
#pragma once

#include "core/logic/values/values.h"

// "speed > 120", for an atom that is a threshold. The signs are for "at least" and "above".
void threshold_describe(const Values *values, const FormulaStore *store, Atom atom,
                        const char *const signs[2], Text *text);

// Appends, for the thresholds among the atoms, what their order and their domains say of every
// step: formulas of one step.
void thresholds_relate(const Values *values, FormulaStore *store, const bool *atoms,
                       FormulaVec *facts);
// A line for each way in which those facts say less than the comparisons did.
void thresholds_remark(const Values *values, const bool *atoms, Text *remarks);
