// Reads a condition through grammar/decl_condition.
#pragma once

#include "core/formats/declare/conditions/test.h"

typedef struct ConditionParser ConditionParser;

// The first thing that is wrong with a condition.
typedef struct {
    const char *message; // NULL if nothing is. `@` stands for the text of the span.
    Span span;
    bool breaks_off; // It ends too soon, so that no tool could read it.
} Mistake;

ConditionParser *condition_parser_new(Model *model);
void condition_parser_delete(ConditionParser *parser);

// The tree lives in the model's arena. It is TEST_UNREAD after a mistake, and past a limit.
Test *condition_parse(ConditionParser *parser, const Field *field, Mistake *mistake);
// The field as TEST_UNREAD.
Test *condition_unread(Model *model, const Field *field, const char *obstacle);
