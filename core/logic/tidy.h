// Makes a trace easier to read, by dropping steps and atoms that nothing needs.
#pragma once

#include "core/logic/alphabet.h"

// The trace satisfies the formulas, and so does the result, which replaces it. Takes about a
// millisecond at most, so a big trace may keep some clutter. Hidden atoms stay as they are.
Trace *trace_tidy(Trace *trace, const FormulaStore *store, const Alphabet *alphabet,
                  const FormulaVec *formulas);
