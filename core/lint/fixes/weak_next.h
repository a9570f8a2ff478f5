// The repair for a conflict that comes from the end of the trace.
#pragma once

#include "core/lint/context.h"

// Offers to turn a strong X into N wherever the conflict's members then have a trace together with
// the `peaceful` clauses, which are in no conflict.
void conflict_offer_weak_next(Lint *lint, Finding *conflict, const bool *peaceful);
