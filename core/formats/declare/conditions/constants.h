// Which values of an attribute the constants of a test pick out.
#pragma once

#include "core/formats/declare/conditions/attributes.h"
#include "core/formats/declare/conditions/test.h"

typedef struct {
    const char *name;      // Without quotes.
    const char *canonical; // The same for `5` and `5.0`, and for `true` and `True`.
    bool is_number;        // In quotes, only a number's own spelling is: '7', but not '007'.
    Number number;
} Constant;

Constant constant_of(const Operand *operand, Arena *arena);

// For `!=`, these are the values that fail.
typedef struct {
    IndexVec names;      // Their numbers in the stock.
    Relation relation;   // In which a number must be
    Vec(Number) numbers; // to one of these.
    const char *obstacle;
} Matches;

// Also remarks on a constant that a domain lacks, if the test is one of the text.
Matches matches_of(Model *model, const Test *test, const Stock *stock, bool is_domain);
void matches_free(Matches *matches);
