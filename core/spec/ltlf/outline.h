// Cuts .ltlf text into statements before it is parsed. Tree-sitter's recovery from an error can
// swallow the lines that follow, so each statement gets a parse of its own.
#pragma once

#include "core/spec/builder.h"

typedef struct {
    Vec(Span) statements; // From first token to last, `;` included.
    bool has_strong_next; // X[!] occurs.
    bool too_many_tokens; // Past LIMIT_TOKENS; the outline is unfinished.
} Outline;

// Also records the comments. The caller frees `statements`.
Outline outline_read(SpecBuilder *builder, const Budget *budget);
