// A sum of variables with factors, and a constant.
#pragma once

#include "core/base/vec.h"
#include "core/logic/values/number.h"

typedef struct {
    uint32_t variable;
    Number factor; // Not 0.
} Summand;

typedef struct {
    const Summand *summands; // Ascending by variable.
    uint32_t count;
    Number constant;
} Linear;

static inline Linear linear_constant(Number constant) {
    return (Linear){.constant = constant};
}

Linear linear_variable(uint32_t variable, Arena *arena);
// a + factor * b
Linear linear_add(Linear a, Number factor, Linear b, Arena *arena);
bool linear_is_valid(Linear linear);
bool linear_equals(Linear a, Linear b);
// `values` goes by variable.
Number linear_value(Linear linear, const Number *values);
