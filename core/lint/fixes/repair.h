// The one action that ends every conflict.
#pragma once

#include "core/lint/report.h"

// It removes nothing unless the report shows a conflict and a repair is found. `confidences` are as
// for spec_correct. The strings go into the arena.
Repair repair_find(const Spec *spec, const Report *report, const double *confidences, Engine engine,
                   Arena *arena, const Budget *budget);
