#include "core/logic/values/linear.h"

Linear linear_variable(uint32_t variable, Arena *arena) {
    Summand only = {variable, number_of(1)};
    return (Linear){arena_copy(arena, &only, sizeof only), 1, number_of(0)};
}

Linear linear_add(Linear a, Number factor, Linear b, Arena *arena) {
    Number constant = number_add(a.constant, number_multiply(factor, b.constant));
    if (b.count == 0)
        return (Linear){a.summands, a.count, constant};
    Summand *summands = ARENA_ARRAY(arena, Summand, a.count + b.count);
    uint32_t count = 0;
    for (uint32_t i = 0, j = 0; i < a.count || j < b.count;) {
        uint32_t left = i < a.count ? a.summands[i].variable : NO_INDEX;
        uint32_t right = j < b.count ? b.summands[j].variable : NO_INDEX;
        Summand sum = left <= right ? a.summands[i++] : (Summand){right, number_of(0)};
        if (right <= left)
            sum.factor = number_add(sum.factor, number_multiply(factor, b.summands[j++].factor));
        if (sum.factor.numerator || !number_is_valid(sum.factor))
            summands[count++] = sum;
    }
    return (Linear){summands, count, constant};
}

bool linear_is_valid(Linear linear) {
    for (uint32_t i = 0; i < linear.count; i++)
        if (!number_is_valid(linear.summands[i].factor))
            return false;
    return number_is_valid(linear.constant);
}

static bool same(Number a, Number b) {
    return a.numerator == b.numerator && a.denominator == b.denominator;
}

bool linear_equals(Linear a, Linear b) {
    bool equal = a.count == b.count && same(a.constant, b.constant);
    for (uint32_t i = 0; equal && i < a.count; i++)
        equal = a.summands[i].variable == b.summands[i].variable &&
                same(a.summands[i].factor, b.summands[i].factor);
    return equal;
}

Number linear_value(Linear linear, const Number *values) {
    Number sum = linear.constant;
    for (uint32_t i = 0; i < linear.count; i++)
        sum = number_add(
            sum, number_multiply(linear.summands[i].factor, values[linear.summands[i].variable]));
    return sum;
}
