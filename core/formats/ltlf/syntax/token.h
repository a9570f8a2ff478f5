// The tokens of .ltlf text, for cutting it into statements, explaining a statement that the grammar
// rejects, and laying it out.
#pragma once

#include <assert.h>

#include "core/base/span.h"
#include "core/logic/formula.h"
#include "core/model/text/characters.h"
#include "core/model/vocabulary.h"

typedef enum {
    TOKEN_END,
    TOKEN_NAME, // Plain or quoted.
    TOKEN_CONSTANT,
    TOKEN_UNARY, // A word such as `GF` is one token.
    TOKEN_BINARY,
    TOKEN_BOUNDS, // [1,3], [2], [<=soon] or [!]
    TOKEN_RANGE,  // -2..3, unless it is also a name, as 0..5 is.
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_OPEN_SET,
    TOKEN_CLOSE_SET,
    TOKEN_COMMA,
    TOKEN_COLON,  // :
    TOKEN_DEFINE, // :=

    TOKEN_SEMICOLON,
    TOKEN_COMMENT,
    TOKEN_INVALID,
} TokenKind;

typedef struct {
    Span span;
    TokenKind kind : 8;
    Op op : 8;     // Of a constant or an operator; of its first letter, for a word.
    Role role : 4; // Likewise.
    TermSign sign : 4;
    bool starts_line : 1;   // Only blanks and comments precede it on its line.
    bool foreign : 1;       // Another tool's spelling of `op`, which the grammar rejects.
    bool after_comment : 1; // token_next passed over a comment to reach it.
} Token;

static_assert(ROLE_CONSTANT < 16 && SIGN_POWER < 16 && (Role)-1 > 0,
              "four unsigned bits hold a role and a sign");

// Those of a statement, without its comments. Never empty.
typedef struct {
    const Token *items;
    uint32_t count;
} Tokens;

// Copy a lexer to look ahead.
typedef struct {
    const char *text;
    uint32_t offset, end;
    TokenKind previous; // TOKEN_END at first. A keyword counts as TOKEN_DEFINE.
} Lexer;

static inline Lexer lexer_of(const char *text, uint32_t start, uint32_t end) {
    return (Lexer){text, start, end, TOKEN_END};
}

Token token_next_or_comment(Lexer *lexer);
Token token_next(Lexer *lexer);

static inline Token token_peek(Lexer lexer) {
    return token_next(&lexer);
}

// The latest token, where bounds count as the operator that they follow.
static inline Token token_with_bounds(Token previous, Token token) {
    if (token.kind == TOKEN_BOUNDS &&
        (previous.kind == TOKEN_UNARY || previous.kind == TOKEN_BINARY))
        token.kind = previous.kind;
    return token;
}

// A token that can be a constraint's name, where `:` follows.
bool token_can_label(const char *text, Token token);
static inline bool token_ends_operand(TokenKind kind) {
    return kind == TOKEN_NAME || kind == TOKEN_CONSTANT || kind == TOKEN_CLOSE ||
           kind == TOKEN_CLOSE_SET;
}
// `=` or `==`
static inline bool token_is_equals(Token token) {
    return token.role == ROLE_RELATION && token.sign == SIGN_EQUAL;
}
// `:` or `:=`
static inline bool token_is_colon(Token token) {
    return token.kind == TOKEN_COLON || token.kind == TOKEN_DEFINE;
}
// What the first token of a statement is, given the lexer that stands after it.
Keyword keyword_of(Token token, Lexer rest);
// The word or the unclosed quotation with which the line ends; empty if it ends otherwise.
Span token_being_typed(const char *text, Span line, bool *is_open_quote);

// The span of a name without its quotes.
Span name_unquoted(const char *text, Span span);
