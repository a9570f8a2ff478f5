// What a refutation rests on besides its core: the variables' domains, and the end of the trace.
#pragma once

#include "core/lint/context.h"

enum { MOST_GROUNDS_EXPLAINED = 40 }; // For each rule.

// The finding's core, if it has one, rules the goal out. Adds to it what that rests on. Explaining
// costs searches of its own, so only a rule's first findings get it.
void finding_explain_grounds(Lint *lint, Finding *finding, Formula goal);

// Its parts. The formulas have no finite trace.
void finding_explain_domains(Lint *lint, Finding *finding, const FormulaVec *formulas);
void finding_explain_endless(Lint *lint, Finding *finding, const FormulaVec *formulas);
