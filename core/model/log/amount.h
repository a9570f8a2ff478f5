// A number of a recorded run. It is exact for as long as it fits, as numbers in specifications are,
// and a double after that: logs hold all the digits that their writers' doubles had.
#pragma once

#include "core/logic/values/values.h"

typedef struct {
    Number exact; // Invalid if only `near` is known.
    double near;  // Not a number if there is no amount at all.
} Amount;

Amount amount_none(void);
Amount amount_of(Number number);
// The whole text, as in `12`, `-0.5`, `1e-3` and `inf`; else none.
Amount amount_parse(const char *text);

static inline bool amount_exists(Amount amount) {
    return amount.near == amount.near;
}

// `sign` is one of `+-*/%^`. None where the result is not defined.
Amount amount_calculate(Amount a, char sign, Amount b);
// A function of C's library that has one argument, such as `sin`. NULL for another name.
double (*amount_function(const char *name))(double);
// As strcmp. Both exist.
int amount_compare(Amount a, Amount b);
