// The temporal operators on sets of steps: bit i of a row is step i of a trace of `length` steps.
// Inputs have no bits past the length; results may, and never overlap an input.
#pragma once

#include "core/logic/formula.h"

static inline uint32_t steps_words(uint32_t length) {
    return (length + 63) / 64;
}

static inline bool steps_contain(const uint64_t *steps, uint64_t step) {
    return steps[step / 64] >> step % 64 & 1;
}

static inline void steps_fill(uint64_t *result, uint32_t length) {
    for (uint32_t word = 0; word < steps_words(length); word++)
        result[word] = UINT64_MAX;
    result[steps_words(length) - 1] >>= 63 - (length - 1) % 64;
}

static inline void steps_next(uint64_t *result, const uint64_t *steps, bool weak, uint32_t length) {
    uint32_t last = steps_words(length) - 1;
    for (uint32_t word = 0; word < last; word++)
        result[word] = steps[word] >> 1 | steps[word + 1] << 63;
    result[last] = steps[last] >> 1 | (uint64_t)weak << (length - 1) % 64;
}

static inline void steps_previous(uint64_t *result, const uint64_t *steps, bool weak,
                                  uint32_t length) {
    result[0] = steps[0] << 1 | weak;
    for (uint32_t word = 1; word < steps_words(length); word++)
        result[word] = steps[word] << 1 | steps[word - 1] >> 63;
}

// result[i] = now[i] | (pass[i] & result[i + 1]), with result[length] = beyond.
static inline void steps_until(uint64_t *result, const uint64_t *pass, const uint64_t *now,
                               bool beyond, uint32_t length) {
    uint64_t carry = (uint64_t)beyond << (length - 1) % 64;
    for (uint32_t word = steps_words(length); word-- > 0;) {
        uint64_t through = pass[word], reached = now[word] | (through & carry);
        for (uint32_t distance = 1; distance < 64 && distance < length; distance *= 2) {
            reached |= through & reached >> distance;
            through &= through >> distance;
        }
        result[word] = reached;
        carry = reached << 63;
    }
}

// result[i] = now[i] | (pass[i] & result[i - 1]), with result[-1] = beyond.
static inline void steps_since(uint64_t *result, const uint64_t *pass, const uint64_t *now,
                               bool beyond, uint32_t length) {
    uint64_t carry = beyond;
    for (uint32_t word = 0; word < steps_words(length); word++) {
        uint64_t through = pass[word], reached = now[word] | (through & carry);
        for (uint32_t distance = 1; distance < 64 && distance < length; distance *= 2) {
            reached |= through & reached << distance;
            through &= through << distance;
        }
        result[word] = reached;
        carry = reached >> 63;
    }
}

static inline void steps_bounded_until(uint64_t *result, const uint64_t *pass, const uint64_t *goal,
                                       Bounds bounds, uint32_t length) {
    memset(result, 0, steps_words(length) * sizeof *result);
    uint64_t nearest = UINT64_MAX; // The first goal that `pass` leads to from `step`.
    for (uint32_t step = length; step-- > bounds.low;) {
        nearest = steps_contain(goal, step)   ? step
                  : steps_contain(pass, step) ? nearest
                                              : UINT64_MAX;
        uint32_t origin = step - bounds.low;
        result[origin / 64] |= (uint64_t)(nearest <= (uint64_t)origin + bounds.high) << origin % 64;
    }
}

static inline void steps_bounded_since(uint64_t *result, const uint64_t *pass, const uint64_t *goal,
                                       Bounds bounds, uint32_t length) {
    memset(result, 0, steps_words(length) * sizeof *result);
    int64_t nearest = INT64_MIN; // The latest goal from which `pass` leads to `step`.
    for (uint32_t step = 0; step + bounds.low < length; step++) {
        nearest = steps_contain(goal, step)   ? step
                  : steps_contain(pass, step) ? nearest
                                              : INT64_MIN;
        uint32_t origin = step + bounds.low;
        result[origin / 64] |= (uint64_t)(nearest >= (int64_t)origin - bounds.high) << origin % 64;
    }
}

static inline void steps_bounded_always(uint64_t *result, const uint64_t *steps, Bounds bounds,
                                        uint32_t length) {
    steps_fill(result, length);
    uint64_t gap = UINT64_MAX; // The first missing step from `step` on.
    for (uint32_t step = length; step-- > bounds.low;) {
        gap = steps_contain(steps, step) ? gap : step;
        uint32_t origin = step - bounds.low;
        result[origin / 64] &= ~((uint64_t)(gap <= (uint64_t)origin + bounds.high) << origin % 64);
    }
}
