// Tree-sitter's parse of one statement, as a flat list: a step for each token in turn, and one at
// the start and at the end of each node. Nothing else in the reader sees tree-sitter.
#pragma once

#include "core/base/budget.h"
#include "core/formats/ltlf/syntax/token.h"

typedef enum {
    STEP_PUNCTUATION, // Or a keyword.
    STEP_OPEN,
    STEP_CLOSE,
    STEP_EQUALS,
    STEP_LABEL,
    STEP_NAME,
    STEP_CONSTANT,
    STEP_OPERATOR,
    STEP_BOUNDS,
    STEP_DOMAIN,
    // The rest take no token.
    STEP_STATEMENT,
    STEP_PARAMETERS,
    STEP_UNARY,
    STEP_BINARY,
    STEP_CALL,
    STEP_BRACES, // A step of a scenario.
    STEP_END,    // Of the latest node that is still open.
} Step;

typedef Vec(uint8_t) StepVec;

typedef struct SyntaxParser SyntaxParser;

// NULL if the tree-sitter library cannot load the grammar.
SyntaxParser *syntax_parser_new(const char *text, const Budget *budget);
void syntax_parser_delete(SyntaxParser *parser);

// `keyword` is the one that the tokens start with, if any. The steps are valid until the next
// parse. NULL if the grammar rejects the statement, or the budget ends.
const StepVec *syntax_parse(SyntaxParser *parser, Tokens statement, Keyword keyword);
