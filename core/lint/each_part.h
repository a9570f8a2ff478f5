// A file that holds several specifications.
#pragma once

#include "core/lint/lint.h"

// As lint_check. The verdict is the worst of the parts', and the witness is the first part's.
Report *lint_each_part(const Spec *spec, const LintOptions *options, const Budget *budget);
