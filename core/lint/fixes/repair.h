// The one action that ends every conflict.
#pragma once

#include "core/lint/report.h"

// Fills in the report's repair, if it shows a conflict and one is found. `confidences` are as for
// spec_correct.
void report_add_repair(const Spec *spec, Report *report, const double *confidences, Engine engine,
                       const Budget *budget);
