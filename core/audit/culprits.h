// The steps at which a trace violates a formula.
#pragma once

#include "core/audit/verdicts.h"

// The formula fails on the loaded trace of `length` steps. Appends at least one step; `length`
// stands for the end of the trace, which came too soon.
void culprits_find(Verdicts *verdicts, Formula formula, uint32_t length, IndexVec *culprits);
