// JSON with the place of every value, which cJSON does not keep; nor may cJSON parse on two
// threads. Odd spaces and curly quotes are read as plain ones.
#pragma once

#include "core/base/budget.h"
#include "core/base/span.h"
#include "core/base/text.h"
#include "core/base/vec.h"

typedef enum { JSON_SCALAR, JSON_STRING, JSON_ARRAY, JSON_OBJECT } JsonKind;

// A value is followed by its contents; an object's are each key and its value in turn.
typedef struct {
    JsonKind kind;
    Span span;
    uint32_t size; // This value and all that it holds.
} JsonValue;

typedef struct {
    const char *text;
    Vec(JsonValue) values; // The first is the root.
    const char *expected;  // Unless NULL, the text is no JSON: this was missing at `error`.
    Span error;
} JsonTree;

// Also fails when the budget ends. The caller frees `values`.
JsonTree json_tree_parse(const char *text, uint32_t length, const Budget *budget);

#define JSON_FOR_EACH(item, array)                                                                 \
    for (const JsonValue *item = (array) + 1; item < (array) + (array)->size; item += item->size)

// The last value with this key; NULL if there is none, or if this is no object.
const JsonValue *json_tree_member(const JsonTree *tree, const JsonValue *object, const char *key);
// Where a string stands, without its quotes.
Span json_tree_inside(const JsonTree *tree, const JsonValue *string);
// Appends what a string stands for.
void json_tree_string(const JsonTree *tree, const JsonValue *string, Text *text);
