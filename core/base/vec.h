// A typed, growable array. Zero is the empty vector. The macros take a pointer to the vector and
// may evaluate it more than once; a pushed value must not change or point into the same vector.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "core/base/alloc.h"

#define Vec(Type)                                                                                  \
    struct {                                                                                       \
        Type *items;                                                                               \
        uint32_t count, capacity;                                                                  \
    }

typedef Vec(uint32_t) IndexVec;

#define NO_INDEX UINT32_MAX

#define VEC_RESERVE(vec, needed)                                                                   \
    ((vec)->items && (size_t)(needed) <= (vec)->capacity                                           \
         ? (void)0                                                                                 \
         : (void)((vec)->items =                                                                   \
                      vec_grow((vec)->items, &(vec)->capacity, (needed), sizeof *(vec)->items)))

#define VEC_PUSH(vec, ...)                                                                         \
    (VEC_RESERVE(vec, (vec)->count + 1), (vec)->items[(vec)->count] = (__VA_ARGS__),               \
     (void)(vec)->count++)

#define VEC_APPEND(vec, source, added)                                                             \
    (VEC_RESERVE(vec, (size_t)(vec)->count + (added)),                                             \
     vec_copy((vec)->items + (vec)->count, (source), (added) * sizeof *(vec)->items),              \
     (void)((vec)->count += (added)))

#define VEC_ASSIGN(vec, other) ((vec)->count = 0, VEC_APPEND(vec, (other)->items, (other)->count))

// Lengthens the vector with zeroes to at least `wanted` items.
#define VEC_EXTEND_TO(vec, wanted)                                                                 \
    (VEC_RESERVE(vec, wanted), (wanted) <= (vec)->count                                            \
                                   ? (void)0                                                       \
                                   : (memset((vec)->items + (vec)->count, 0,                       \
                                             ((wanted) - (vec)->count) * sizeof *(vec)->items),    \
                                      (void)((vec)->count = (wanted))))

#define VEC_LAST(vec) ((vec)->items[(vec)->count - 1])
#define VEC_POP(vec) ((vec)->items[--(vec)->count])
#define VEC_FREE(vec) (free((vec)->items), (vec)->items = NULL, (vec)->count = (vec)->capacity = 0)

// `item` points at each element in turn. The vector must not grow meanwhile.
#define VEC_FOR_EACH(item, vec)                                                                    \
    for (__typeof__(*(vec)->items) *item = (vec)->items,                                           \
                                   *item##_end = item ? item + (vec)->count : item;                \
         item && item != item##_end; item++)

// Keeps, in order, the elements for which `condition` holds. `item` points at each in turn.
#define VEC_FILTER(item, vec, condition)                                                           \
    do {                                                                                           \
        uint32_t item##_kept = 0;                                                                  \
        VEC_FOR_EACH (item, vec)                                                                   \
            if (condition)                                                                         \
                (vec)->items[item##_kept++] = *item;                                               \
        (vec)->count = item##_kept;                                                                \
    } while (0)

__attribute__((returns_nonnull)) void *vec_grow(void *items, uint32_t *capacity, size_t needed,
                                                size_t item_size);

// memcpy that accepts the null pointer of an empty vector.
static inline void vec_copy(void *target, const void *source, size_t size) {
    if (source && size)
        memcpy(target, source, size);
}

// Sorts and drops repeats.
void indices_make_set(IndexVec *indices);
void indices_reverse(IndexVec *indices);
// Replaces each of the positions by the item of `source` that is there.
void indices_select(IndexVec *positions, const IndexVec *source);
// Makes `target` a copy of `source` without the item at `position`.
void indices_assign_without(IndexVec *target, const IndexVec *source, uint32_t position);

// The first position that has it, or NO_INDEX.
static inline uint32_t indices_find(const IndexVec *indices, uint32_t wanted) {
    for (uint32_t i = 0; i < indices->count; i++)
        if (indices->items[i] == wanted)
            return i;
    return NO_INDEX;
}

static inline bool indices_contain(const IndexVec *indices, uint32_t wanted) {
    return indices_find(indices, wanted) != NO_INDEX;
}

// The same, for sorted indices.
bool indices_search(const IndexVec *sorted, uint32_t wanted);
