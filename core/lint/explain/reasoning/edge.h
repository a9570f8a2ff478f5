// A step that is wanted where the trace has none: after its last, or before its first.
#pragma once

#include "core/lint/explain/reasoning/prover.h"

// If the premises imply the conclusion just because of that, whatever they want of the step,
// appends a clause that starts with ", since".
bool edge_describe(Prover *prover, ClaimSet premises, Formula conclusion, Text *text);
