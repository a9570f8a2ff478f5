// The second look at a finished report, taken once its findings are known.
#pragma once

#include "core/lint/lint.h"

// As repair_find, with the confidences that the file gives its constraints.
Repair report_repair(const Spec *spec, const Report *report, const LintOptions *options,
                     Arena *arena, const Budget *budget);

// Adds the repair and the reasoning.
void report_explain(const Spec *spec, Report *report, const LintOptions *options,
                    const Budget *budget);
