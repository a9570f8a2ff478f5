// Parts of a specification in words, for messages and hovers. Everything appends one line of plain
// text; `backticks` mark what the user wrote.
#pragma once

#include "core/model/spec.h"

// The text of the span in backticks, blanks collapsed, shortened with an ellipsis if long.
void describe_span(const Spec *spec, Span span, Text *text);
// A symbol's or a statement's name, in the same manner.
void describe_name(const char *name, Text *text);
// How a message refers to a clause: its constraint's `name` (with the clause too, where the
// constraint has several), else as describe_span does. A Declare model's constraint is its sentence
// in double quotes.
void describe_clause(const Spec *spec, uint32_t clause, Text *text);
// The meaning as an English sentence, without a capital or a full stop.
void describe_meaning(const Spec *spec, const Expr *expr, Text *text);
// "`speed` is above `limit + 5`", or its opposite.
void describe_comparison(const Spec *spec, const Expr *comparison, bool negated, Text *text);

// What the operator means on a finite trace, as a sentence or two.
const char *describe_operator(Op op);
