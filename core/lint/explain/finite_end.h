// Help for conflicts that come from the end of the trace, the classic surprise of this logic.
#pragma once

#include "core/lint/context.h"

// Says so, with the trace, if a short endless trace satisfies the whole conflict.
void conflict_explain_endless(Lint *lint, Finding *conflict);

// Offers to turn a strong X into N wherever the conflict's members then have a trace together with
// the `peaceful` clauses, which are in no conflict.
void conflict_offer_weak_next(Lint *lint, Finding *conflict, const bool *peaceful);
