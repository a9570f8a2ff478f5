// Declare models as short strings, for comparing with what a test expects.
#pragma once

#include "core/model/spec.h"

Spec *model_read(SpecFormat format, ReadOptions options, const char *text);

// The refusal, or else the clauses and then the errors, with "; " between them:
//     Response(a, b|c)    !Existence2(a)    <spanned text> message
// After a clause with conditions comes what was kept: ~exact, ~plain, ~weaker or ~nothing.
// Last come the slips, as `(spanned text) message`.
// The string is valid until the next call.
const char *model_summary(SpecFormat format, ReadOptions options, const char *text);

// Valid until the next call.
const char *model_text_at(const Spec *spec, Span span);
