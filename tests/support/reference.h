// The meaning of each operator as its textbook quantifiers, for checking everything faster.
#pragma once

#include "core/logic/trace.h"

// With a `loop_start` other than NO_INDEX, the steps from there repeat for ever.
bool reference_holds(const FormulaStore *store, Formula formula, const Trace *trace,
                     uint32_t loop_start);
