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

static inline bool keyword_lists_names(Keyword keyword) {
    return keyword == KEYWORD_ATOMS || keyword == KEYWORD_ACTIVITIES || keyword == KEYWORD_INPUTS ||
           keyword == KEYWORD_OUTPUTS || keyword == KEYWORD_VAR;
}

static inline bool keyword_defines(Keyword keyword) {
    return keyword == KEYWORD_LET || keyword == KEYWORD_CONST;
}

static inline bool keyword_starts_scenario(Keyword keyword) {
    return keyword == KEYWORD_ACCEPT || keyword == KEYWORD_REJECT;
}

// What a spelling does in a formula. Operators are in the order of how tightly they bind.
typedef enum {
    ROLE_IFF,
    ROLE_IMPLIES,
    ROLE_XOR,
    ROLE_OR,
    ROLE_AND,
    ROLE_INFIX,  // A temporal operator between its operands,
    ROLE_PREFIX, // and before its only one.
    ROLE_NOT,
    ROLE_RELATION,
    ROLE_MEMBER,
    ROLE_SUM,
    ROLE_PRODUCT,
    ROLE_POWER,
    ROLE_CONSTANT,
} Role;

// What a comparison or a term does. The first are in the order of Relation.
typedef enum {
    SIGN_EQUAL,
    SIGN_UNEQUAL,
    SIGN_LESS,
    SIGN_AT_MOST,
    SIGN_GREATER,
    SIGN_AT_LEAST,
    SIGN_PLUS,
    SIGN_MINUS,
    SIGN_TIMES,
    SIGN_DIVIDED,
    SIGN_MODULO,
    SIGN_POWER,
} TermSign;

typedef struct {
    char text[8];
    uint8_t length;
    Role role : 8;
    Op op : 8;
    TermSign sign : 8; // From ROLE_RELATION to ROLE_POWER.
    bool foreign;      // Another tool's, which the grammar rejects.
} Spelling;

// The longest sign that the terminated text starts with, and the word that it is; NULL if there is
// none.
const Spelling *vocabulary_sign(const char *text);
const Spelling *vocabulary_word(const char *text, size_t length);

// The usual spelling of an operator or a constant, without any bounds.
const char *op_spelling(Op op);
Role op_role(Op op);
const Spelling *term_sign_spelling(TermSign sign);
