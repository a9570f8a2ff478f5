// Why a core proves its finding, in a few plain sentences.
#pragma once

#include "core/lint/report.h"

// Adds `reasoning` to the findings for which a proof is found within a counted amount of work, the
// gravest first.
void report_add_reasoning(const Spec *spec, Report *report, const Budget *budget);
