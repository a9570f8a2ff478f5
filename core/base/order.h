// Comparing numbers, and searching what is in order.
#pragma once

#include <stdint.h>

static inline int64_t smaller(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static inline int64_t larger(int64_t a, int64_t b) {
    return a > b ? a : b;
}

// As strcmp, for numbers.
#define ORDER_OF(a, b) (((a) > (b)) - ((a) < (b)))

// Binary search. `condition`, an expression in `index`, holds for some first indices below `count`
// and for no later one. The result is how many those are.
#define COUNT_WHILE(index, count, condition)                                                       \
    __extension__({                                                                                \
        uint32_t index##_low = 0;                                                                  \
        for (uint32_t index##_high = (count); index##_low < index##_high;) {                       \
            uint32_t index = index##_low + (index##_high - index##_low) / 2;                       \
            if (condition)                                                                         \
                index##_low = index + 1;                                                           \
            else                                                                                   \
                index##_high = index;                                                              \
        }                                                                                          \
        index##_low;                                                                               \
    })
