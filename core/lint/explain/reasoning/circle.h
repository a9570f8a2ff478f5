// The commonest reason why something cannot happen: it waits for something that waits for it.
#pragma once

#include "core/lint/explain/reasoning/prover.h"

// If the conclusion forbids an atom, and the one or two premises do so by such a circle, appends a
// clause that starts with ", since".
bool circle_describe(Prover *prover, ClaimSet premises, Formula conclusion, Text *text);
