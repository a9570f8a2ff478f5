// The commonest fix of a syntactic rule: other text for one span.
#pragma once

#include "core/lint/context.h"

// Only offered, as it changes the meaning. The text is copied.
void lint_offer_replacement(Lint *lint, Finding *finding, Span span, const char *text);
// A name or a span as messages show it, as a string of the report.
const char *lint_quote_name(Lint *lint, const char *name);
const char *lint_quote_span(Lint *lint, Span span);
