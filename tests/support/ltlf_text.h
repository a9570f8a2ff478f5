// Reading .ltlf text in tests, and making it up.
#pragma once

#include "core/base/random.h"
#include "core/model/spec.h"

Spec *ltlf_text_read(const char *text);

// The clauses with every binary operator in parentheses, then the errors in angle brackets, with
// "; " between them. Valid until the next call.
const char *ltlf_text_summary(const char *text);
void formula_print(const FormulaStore *store, Formula formula, Text *text);

// A valid file over the atoms a, b and c, untidy in every way that the language allows. Each of
// its comments has a number of its own.
void ltlf_text_random(Random *random, Text *text);
