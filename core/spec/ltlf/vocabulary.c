#include "core/spec/ltlf/vocabulary.h"

const char *keyword_name(Keyword keyword) {
    static const char *const names[KEYWORD_COUNT] = {"",    "atoms",  "activities",
                                                     "let", "assert", "allow"};
    return names[keyword];
}

static bool operand_follows(Lexer rest) {
    Token next = token_next(&rest);
    if (next.starts_line)
        return false;
    if (next.kind != TOKEN_BINARY)
        return next.kind == TOKEN_NAME || next.kind == TOKEN_CONSTANT || next.kind == TOKEN_UNARY;
    Token after = token_next(&rest);
    return token_can_label(rest.text, next) &&
           (token_is_colon(after) || after.kind == TOKEN_COMMA || after.kind == TOKEN_EQUALS);
}

Keyword keyword_of(Token token, Lexer rest) {
    for (Keyword keyword = KEYWORD_ATOMS; keyword < KEYWORD_COUNT; keyword++)
        if (span_spells(rest.text, token.span, keyword_name(keyword)))
            return operand_follows(rest) ? keyword : KEYWORD_NONE;
    return KEYWORD_NONE;
}

Precedence binary_precedence(Op op) {
    switch (op) {
    case OP_IFF: return PRECEDENCE_IFF;
    case OP_IMPLIES: return PRECEDENCE_IMPLIES;
    case OP_OR: return PRECEDENCE_OR;
    case OP_AND: return PRECEDENCE_AND;
    default: return PRECEDENCE_TEMPORAL;
    }
}

const char *op_spelling(Op op) {
    static const char *const spellings[] = {
        [OP_TRUE] = "true",
        [OP_FALSE] = "false",
        [OP_LAST] = "last",
        [OP_ATOM] = "",
        [OP_NOT] = "!",
        [OP_AND] = "&",
        [OP_OR] = "|",
        [OP_IMPLIES] = "->",
        [OP_IFF] = "<->",
        [OP_NEXT] = "X",
        [OP_WEAK_NEXT] = "N",
        [OP_EVENTUALLY] = "F",
        [OP_ALWAYS] = "G",
        [OP_UNTIL] = "U",
        [OP_RELEASE] = "R",
        [OP_WEAK_UNTIL] = "W",
        [OP_STRONG_RELEASE] = "M",
        [OP_BOUNDED_EVENTUALLY] = "F",
        [OP_BOUNDED_ALWAYS] = "G",
        [OP_BOUNDED_UNTIL] = "U",
        [OP_YESTERDAY] = "Y",
        [OP_WEAK_YESTERDAY] = "Z",
        [OP_ONCE] = "O",
        [OP_HISTORICALLY] = "H",
        [OP_SINCE] = "S",
        [OP_TRIGGERED] = "T",
    };
    return spellings[op];
}
