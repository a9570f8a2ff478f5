// Exact fractions. A result that does not fit is invalid, and so is whatever is computed from it.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "core/base/text.h"

typedef struct {
    int64_t numerator,
        denominator; // In lowest terms. The denominator is positive, or 0 if invalid.
} Number;

static inline Number number_of(int64_t whole) {
    return (Number){whole, 1};
}

static inline bool number_is_valid(Number number) {
    return number.denominator != 0;
}

static inline bool number_is_whole(Number number) {
    return number.denominator == 1;
}

static inline Number number_negate(Number number) {
    return (Number){-number.numerator, number.denominator};
}

// All of the bytes, as in `12`, `-0.5` and `1e-3`. False if they are no number.
bool number_parse(const char *bytes, size_t length, Number *number);
// As a decimal where that is exact, else as in `1/3`.
void number_write(Number number, Text *text);

Number number_add(Number a, Number b);
Number number_subtract(Number a, Number b);
Number number_multiply(Number a, Number b);
Number number_divide(Number a, Number b); // Invalid if b is 0.
Number number_floor(Number number);
// As strcmp. Both are valid.
int number_compare(Number a, Number b);
