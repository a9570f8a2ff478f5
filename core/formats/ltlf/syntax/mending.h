// Edits that probably mend a statement's syntax error, beyond replacing the token that it marks.
#pragma once

#include "core/formats/ltlf/syntax/token.h"
#include "core/model/builder.h"

// Adds the closing signs, innermost first, at the statement's end.
void mending_close(SpecBuilder *builder, SyntaxError *error, Tokens statement, const char *signs);
// If the error lies in what seems to be the statement's name, puts that in quotes.
void mending_quote_name(SpecBuilder *builder, SyntaxError *error, Tokens statement);
