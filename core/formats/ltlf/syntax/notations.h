// Other ways to write formulas: words, LaTeX and prefix notation. None is read, but a file in one
// can be rewritten.
#pragma once

#include "core/formats/ltlf/syntax/token.h"
#include "core/model/builder.h"

// The operator or constant that a word or a LaTeX command stands for; OP_ATOM if none.
Op notation_operator(const char *text, Span word);

static inline bool op_is_prefix(Op op) {
    return op_role(op) == ROLE_PREFIX || op_role(op) == ROLE_NOT;
}

// Adds the edits that turn a broken statement into this language to `spec->rewrite`, if any do.
void notation_rewrite(SpecBuilder *builder, Tokens statement);
