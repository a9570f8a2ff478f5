// Says what is wrong with a statement. Tree-sitter tells that it is broken, but not what it
// expected, and its ERROR nodes seldom start where the writer went wrong.
#pragma once

#include "core/formats/ltlf/syntax/token.h"
#include "core/model/builder.h"

// Records the first token that cannot follow the one before it, a parenthesis without a partner,
// or nesting past the limit. False if it finds none of these.
bool mistake_report(SpecBuilder *builder, Tokens statement);

void mistake_report_nesting(SpecBuilder *builder, Span span);
