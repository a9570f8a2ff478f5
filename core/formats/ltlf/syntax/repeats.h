// Parenthesised parts of a statement that differ from an earlier one only in names and in the
// choice among like operators. Their trees are the same, so tree-sitter need see only the first.
// Generated and mined formulas are little else, and parsing is most of the time that they take.
#pragma once

#include "core/formats/ltlf/syntax/token.h"

typedef struct {
    uint32_t first, end; // Its tokens, with the parentheses.
    uint32_t original;   // The earlier group that it repeats; NO_INDEX if it is an original.
} Group;

typedef Vec(Group) GroupVec;

// Lists originals and repeats in the order of the text, but nothing inside a repeat.
void repeats_find(Tokens tokens, GroupVec *groups);

// All that the grammar asks of a token. Only TOKEN_END has the class 0.
uint8_t token_class(Token token);
