#include "core/model/vocabulary.h"

#define ROW(text, role, op, foreign) {text, sizeof text - 1, ROLE_##role, OP_##op, 0, foreign},

static const Spelling SIGNS[] = {
#define SIGN(text, role, op) ROW(text, role, op, false)
#define FOREIGN(text, role, op) ROW(text, role, op, true)
#define TERM_SIGN(text, role, sign)                                                                \
    {text, sizeof text - 1, ROLE_##role, OP_ATOM, SIGN_##sign, false},
#include "grammar/ltlf/src/vocabulary.def"
};

static const Spelling WORDS[] = {
#define WORD(text, role, op) ROW(text, role, op, false)
#include "grammar/ltlf/src/vocabulary.def"
};

const char *keyword_name(Keyword keyword) {
    static const char *const names[KEYWORD_COUNT] = {
        "",
#define KEYWORD(text, name) text,
#include "grammar/ltlf/src/vocabulary.def"
    };
    return names[keyword];
}

// Unrolled, each of these loops compiles to a switch on the first byte.
const Spelling *vocabulary_sign(const char *text) {
    const Spelling *longest = NULL;
#pragma GCC unroll 128
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++)
        if (text[0] == SIGNS[i].text[0] &&
            (SIGNS[i].length == 1 ||
             (text[1] == SIGNS[i].text[1] && strncmp(text, SIGNS[i].text, SIGNS[i].length) == 0)) &&
            (!longest || SIGNS[i].length > longest->length))
            longest = &SIGNS[i];
    return longest;
}

const Spelling *vocabulary_word(const char *text, size_t length) {
#pragma GCC unroll 128
    for (size_t i = 0; i < COUNT_OF(WORDS); i++)
        if (text[0] == WORDS[i].text[0] && length == WORDS[i].length &&
            memcmp(text, WORDS[i].text, WORDS[i].length) == 0)
            return &WORDS[i];
    return NULL;
}

static const Spelling *usual_spelling(Op op) {
    if (op == OP_ATOM)
        return NULL;
    op = op_unbounded(op);
    const Spelling *usual = NULL;
    for (const Spelling *word = WORDS; word < WORDS + COUNT_OF(WORDS); word++)
        if (word->op == op)
            return word;
    for (const Spelling *sign = SIGNS; sign < SIGNS + COUNT_OF(SIGNS); sign++)
        if (sign->op == op && !sign->foreign && (!usual || sign->length < usual->length))
            usual = sign;
    return usual;
}

const char *op_spelling(Op op) {
    const Spelling *usual = usual_spelling(op);
    return usual ? usual->text : "";
}

Role op_role(Op op) {
    const Spelling *usual = usual_spelling(op);
    return usual ? usual->role : ROLE_CONSTANT;
}

const Spelling *term_sign_spelling(TermSign sign) {
    const Spelling *spelling = SIGNS;
    while (spelling->op != OP_ATOM || spelling->sign != sign)
        spelling++;
    return spelling;
}
