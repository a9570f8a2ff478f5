// All allocation goes through here. Nothing returns NULL; release with free().
#pragma once

#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

__attribute__((returns_nonnull)) void *allocate(size_t size);
__attribute__((returns_nonnull)) void *allocate_zeroed(size_t count, size_t size);
__attribute__((returns_nonnull)) void *reallocate(void *block, size_t size);
__attribute__((returns_nonnull)) void *duplicate_bytes(const void *bytes, size_t size);
__attribute__((returns_nonnull)) char *duplicate_string(const char *string);

// The bytes that an array takes. Where size_t has 32 bits that may not fit, and is then a size that
// cannot be allocated, even with a header added.
static inline size_t array_size(size_t count, size_t item_size) {
    size_t size;
    return __builtin_mul_overflow(count, item_size, &size) || size > PTRDIFF_MAX ? PTRDIFF_MAX
                                                                                 : size;
}
