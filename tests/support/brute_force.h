// Satisfiability by trying every short trace.
#pragma once

#include "core/logic/alphabet.h"

// Whether a trace of at most `longest` steps satisfies all the formulas. There are
// 2^(atoms * longest) of them. False proves nothing about longer traces.
bool brute_force_satisfiable(const FormulaStore *store, const Alphabet *alphabet,
                             const Formula *formulas, uint32_t count, uint32_t longest);
