// All allocation goes through here. Nothing returns NULL; release with free().
#pragma once

#include <stddef.h>
#include <stdlib.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

__attribute__((returns_nonnull)) void *allocate(size_t size);
__attribute__((returns_nonnull)) void *allocate_zeroed(size_t count, size_t size);
__attribute__((returns_nonnull)) void *reallocate(void *block, size_t size);
__attribute__((returns_nonnull)) void *duplicate_bytes(const void *bytes, size_t size);
__attribute__((returns_nonnull)) char *duplicate_string(const char *string);
