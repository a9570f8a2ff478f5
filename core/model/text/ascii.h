// Letters and digits, whatever the locale is and whether or not `char` is signed. Each test takes a
// byte or a character, and is false of all that is not ASCII.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

static inline bool is_digit(int32_t c) {
    return c >= '0' && c <= '9';
}

static inline bool is_capital(int32_t c) {
    return c >= 'A' && c <= 'Z';
}

static inline bool is_small_letter(int32_t c) {
    return c >= 'a' && c <= 'z';
}

static inline bool is_letter(int32_t c) {
    return is_small_letter(c | 0x20);
}

// A letter, a digit or `_`.
static inline bool is_word_byte(int32_t c) {
    return is_letter(c) || is_digit(c) || c == '_';
}

static inline char lowered(char c) {
    return (char)(is_capital(c) ? c | 0x20 : c);
}

// Of the first `length` bytes, or up to the end of both.
static inline bool caseless_equal_n(const char *a, const char *b, size_t length) {
    for (size_t i = 0; i < length && (a[i] || b[i]); i++)
        if (lowered(a[i]) != lowered(b[i]))
            return false;
    return true;
}

static inline bool caseless_equal(const char *a, const char *b) {
    return caseless_equal_n(a, b, SIZE_MAX);
}
