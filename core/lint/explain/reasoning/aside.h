// What a step rests on that none of its premises says, and that a reader might miss.
#pragma once

#include "core/lint/explain/reasoning/prover.h"

// The premises imply the conclusion. Appends a clause that starts with ", since", or nothing.
void aside_describe(Prover *prover, ClaimSet premises, Formula conclusion, Text *text);
