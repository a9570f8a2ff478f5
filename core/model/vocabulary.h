// The keywords and operators of .ltlf, in which messages also speak of every other format.
#pragma once

#include "core/logic/formula.h"

typedef enum {
    KEYWORD_NONE,
#define KEYWORD(text, name) KEYWORD_##name,
#include "grammar/ltlf/src/vocabulary.def"
    KEYWORD_COUNT,
} Keyword;

const char *keyword_name(Keyword keyword);

// What a spelling does in a formula. Operators are in the order of how tightly they bind.
typedef enum {
    ROLE_IFF,
    ROLE_IMPLIES,
    ROLE_OR,
    ROLE_AND,
    ROLE_INFIX,  // A temporal operator between its operands,
    ROLE_PREFIX, // and before its only one.
    ROLE_NOT,
    ROLE_CONSTANT,
} Role;

typedef struct {
    char text[8];
    uint8_t length;
    Role role : 8;
    Op op : 8;
    bool foreign; // Another tool's, which the grammar rejects.
} Spelling;

// The sign that the terminated text starts with, and the word that it is; NULL if there is none.
const Spelling *vocabulary_sign(const char *text);
const Spelling *vocabulary_word(const char *text, size_t length);

// The usual spelling of an operator or a constant, without any bounds.
const char *op_spelling(Op op);
Role op_role(Op op);
