// What a finding's core rules out, and how a proof says so in the end.
#pragma once

#include "core/lint/report.h"
#include "core/model/transplant.h"

typedef struct {
    Formula formula;            // In the excerpt. FORMULA_TRUE for a conflict.
    Formula conclusion;         // Its opposite.
    const Clause *clause;       // The one that is vacuous or redundant.
    const Statement *statement; // The `allow`.
} Goal;

// Found from the rule and the span. Its formula is NO_FORMULA if that fails.
Goal goal_of(const Finding *finding, Transplant *transplant);
// Appends the conclusion about its clause or its statement.
void goal_describe(const Goal *goal, RuleId rule, const Spec *spec, Text *text);
