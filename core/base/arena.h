// Memory that is released all at once. Zero is the empty arena.
#pragma once

#include <stddef.h>

#include "core/base/alloc.h"

typedef struct {
    struct ArenaBlock *block; // The newest block; each links to the one before.
    size_t used;              // Bytes taken from the newest block.
} Arena;

#define ARENA_NEW(arena, Type) ((Type *)arena_allocate(arena, sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count)                                                            \
    ((Type *)arena_allocate(arena, array_size(count, sizeof(Type))))

// Zeroed, and aligned for pointers and 64-bit numbers.
__attribute__((returns_nonnull)) void *arena_allocate(Arena *arena, size_t size);
void *arena_copy(Arena *arena, const void *bytes, size_t size);
// A terminated copy of `length` bytes.
char *arena_string(Arena *arena, const char *bytes, size_t length);
// NULL stays NULL.
char *arena_keep(Arena *arena, const char *string);

// Takes over the other's memory, and leaves it empty.
void arena_absorb(Arena *arena, Arena *other);
void arena_free(Arena *arena);
