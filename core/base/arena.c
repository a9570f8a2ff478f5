#include "core/base/arena.h"

#include <stdint.h>
#include <string.h>

#include "core/base/alloc.h"

enum { FIRST_BLOCK_SIZE = 4096, LARGEST_BLOCK_SIZE = 1 << 20, ALIGNMENT = sizeof(uint64_t) };

struct ArenaBlock {
    struct ArenaBlock *previous;
    size_t size;
    _Alignas(uint64_t) char bytes[];
};

static void add_block(Arena *arena, size_t needed) {
    size_t size = arena->block ? arena->block->size * 2 : FIRST_BLOCK_SIZE;
    if (size > LARGEST_BLOCK_SIZE)
        size = LARGEST_BLOCK_SIZE;
    if (size < needed)
        size = needed;
    struct ArenaBlock *block = allocate(sizeof *block + size);
    block->previous = arena->block;
    block->size = size;
    *arena = (Arena){.block = block};
}

void *arena_allocate(Arena *arena, size_t size) {
    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (!arena->block || arena->block->size - arena->used < size)
        add_block(arena, size);
    void *bytes = arena->block->bytes + arena->used;
    arena->used += size;
    return memset(bytes, 0, size);
}

void *arena_copy(Arena *arena, const void *bytes, size_t size) {
    void *copy = arena_allocate(arena, size);
    return size ? memcpy(copy, bytes, size) : copy;
}

char *arena_string(Arena *arena, const char *bytes, size_t length) {
    char *copy = arena_allocate(arena, length + 1);
    return length ? memcpy(copy, bytes, length) : copy;
}

char *arena_keep(Arena *arena, const char *string) {
    return string ? arena_string(arena, string, strlen(string)) : NULL;
}

void arena_absorb(Arena *arena, Arena *other) {
    if (!other->block)
        return;
    struct ArenaBlock *oldest = other->block;
    while (oldest->previous)
        oldest = oldest->previous;
    oldest->previous = arena->block;
    *arena = *other;
    *other = (Arena){0};
}

void arena_free(Arena *arena) {
    while (arena->block) {
        struct ArenaBlock *previous = arena->block->previous;
        free(arena->block);
        arena->block = previous;
    }
    arena->used = 0;
}
