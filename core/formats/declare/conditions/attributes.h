// The attributes that conditions speak of, and the values that each can have.
#pragma once

#include "core/base/limits.h"
#include "core/formats/declare/model.h"

// The values of an attribute: some numbers, some names, or both.
typedef struct {
    bool has_numbers;
    Interval range;
    StringTable names;  // Without quotes.
    const char **shown; // The same as strings of the specification, once a variable needs them.
} Stock;

typedef struct Attribute {
    const char *name;
    uint32_t number;      // In the order of arrival.
    IndexVec bindings;    // Ascending, into the model's lists.
    const List *domain;   // NULL if it has none.
    bool is_domain_read;  // Mined domains are long, so only those that are needed are.
    const char *obstacle; // Unless NULL, why no test of it is decided.
    Stock declared;       // Its domain.
    Stock free;           // Where that does not apply: all that the conditions tell apart.
    StringTable numerals; // Names of that stock too, unless it turns out to have numbers.
    bool of_case;         // A `trace` line declares it.
} Attribute;

typedef struct {
    Model *model;
    StringTable names;
    Vec(Attribute *) by_name;
    uint32_t declared_count; // These come first.
    Vec(IndexVec) bindings;  // By symbol.
} Attributes;

// Once every activity has its symbol.
Attributes attributes_of(Model *model);
void attributes_free(Attributes *attributes);

// Whether a `bind` line or a domain has this name.
bool attributes_declare(const Attributes *attributes, const char *name);
// Remarks at the span on a new name that is much like a declared one.
Attribute *attributes_get(Attributes *attributes, const char *name, Span span);
// Whether each event of the activity has a value of the attribute's domain.
bool attribute_is_bound(const Attributes *attributes, const Attribute *attribute,
                        uint32_t activity);

// How many values a domain has; 0 if that is more than LIMIT_CONDITION_CASES.
uint32_t stock_size(const Stock *stock);
// The text without the quotes around it, if it has any.
const char *value_unquoted(const char *text, Arena *arena);
// False if the text is no numeral. The number is invalid past LIMIT_DIGITS.
bool value_number(const char *text, Number *number);
const char *value_of_number(Number number, Arena *arena);
