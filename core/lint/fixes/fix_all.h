// Applies every fix that keeps the meaning, for --fix and for an editor's "fix all".
#pragma once

#include "core/lint/lint.h"

// Appends the whole text once no such fix is left (one can uncover another, so this checks again),
// and returns how many were applied. `report` is the check of `spec`. A file with syntax errors is
// left as it is.
uint32_t fix_all(const Spec *spec, const Report *report, const LintOptions *options,
                 const Budget *budget, Text *result);

// The finding's fix that keeps the meaning, or NULL.
const Fix *finding_safe_fix(const Finding *finding);
