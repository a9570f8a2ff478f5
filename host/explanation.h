// The second look at a finished report, which both front ends take once its findings are known.
#pragma once

#include "core/lint/lint.h"

// Adds the repair and the reasoning. Returns whether there is any.
bool report_explain(const Spec *spec, Report *report, const LintOptions *options,
                    const Budget *budget);
