// The words of a syntax error, and a guess at what the writer meant.
#pragma once

#include "core/base/suggest.h"
#include "core/formats/ltlf/syntax/token.h"
#include "core/model/builder.h"
#include "core/model/vocabulary.h"

typedef enum {
    EXPECT_FORMULA,
    EXPECT_OPERATOR_OR_END,
    EXPECT_OPERATOR_OR_CLOSE,
    EXPECT_ARGUMENT_END,
    EXPECT_NAME,
    EXPECT_COMMA,
    EXPECT_PARAMETER_END,
    EXPECT_EQUALS,
    EXPECT_TERM,
    EXPECT_COLON,
    EXPECT_DOMAIN,
    EXPECT_DOMAIN_END,
    EXPECT_VALUE_END,
    EXPECT_STEP,
    EXPECT_ENTRY,
    EXPECT_ENTRY_END,
    EXPECT_TIMES,
} Expectation;

// Records the error. `previous` is TOKEN_END at a statement's start; `rest` stands after `found`.
void hint_unexpected(SpecBuilder *builder, Expectation expectation, Token previous, Token found,
                     Lexer rest);

// The text of the span in backticks, as describe_span gives it.
const char *hint_quote(SpecBuilder *builder, Span span);
// Gives the error the suggested name as its help and its replacement, if there is one.
void hint_suggest(SpecBuilder *builder, SyntaxError *error, Suggestion suggestion);
// The keyword that the word is, or is a misspelling of; KEYWORD_NONE if none.
Keyword hint_nearest_keyword(const char *text, Span word);
