// The commonest fix of a syntactic rule: other text for one span.
#pragma once

#include "core/lint/context.h"

// Only offered, as it changes the meaning. The text is copied.
void lint_offer_replacement(Lint *lint, Finding *finding, Span span, const char *text);
