// Cuts .ltlf text into statements before it is parsed. Tree-sitter's recovery from an error can
// swallow the lines that follow, so each statement gets a parse of its own.
#pragma once

#include "core/formats/ltlf/syntax/token.h"
#include "core/model/builder.h"

typedef struct {
    Vec(Token) tokens;
    IndexVec starts;      // The first token of each statement.
    bool has_strong_next; // X[!] occurs.
    bool too_many_tokens; // Past LIMIT_TOKENS; the outline is unfinished.
} Outline;

// Also records the comments.
Outline outline_read(SpecBuilder *builder, const Budget *budget);
void outline_free(Outline *outline);

// With any `;` at its end.
Tokens outline_statement(const Outline *outline, uint32_t index);
// Whether the statement is a bare formula on a line that is indented more than the one above it.
bool outline_is_indented_under(const Source *source, Tokens statement, Tokens above);
