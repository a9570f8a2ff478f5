// The keywords and operators of .ltlf.
#pragma once

#include "core/spec/ltlf/token.h"

typedef enum {
    KEYWORD_NONE,
    KEYWORD_ATOMS,
    KEYWORD_ACTIVITIES,
    KEYWORD_LET,
    KEYWORD_ASSERT,
    KEYWORD_ALLOW,
    KEYWORD_COUNT,
} Keyword;

const char *keyword_name(Keyword keyword);
// What the first token of a statement is, given the lexer that stands after it.
Keyword keyword_of(Token token, Lexer rest);

// How tightly an operator binds; the loosest is the smallest.
typedef enum {
    PRECEDENCE_IFF,
    PRECEDENCE_IMPLIES,
    PRECEDENCE_OR,
    PRECEDENCE_AND,
    PRECEDENCE_TEMPORAL,
    PRECEDENCE_UNARY,
} Precedence;

Precedence binary_precedence(Op op);
// The usual spelling of an operator or a constant.
const char *op_spelling(Op op);
