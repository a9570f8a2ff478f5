#include "core/base/vec.h"

#include "core/base/order.h"

enum { FIRST_CAPACITY = 8, SHORT_ARRAY = 24 };

void *vec_grow(void *items, uint32_t *capacity, size_t needed, size_t item_size) {
    size_t grown = *capacity ? (size_t)*capacity * 2 : FIRST_CAPACITY;
    if (grown < needed)
        grown = needed;
    *capacity = (uint32_t)grown;
    return reallocate(items, array_size(grown > UINT32_MAX ? SIZE_MAX : grown, item_size));
}

static int compare_indices(const void *left, const void *right) {
    uint32_t a = *(const uint32_t *)left, b = *(const uint32_t *)right;
    return ORDER_OF(a, b);
}

static void insertion_sort(uint32_t *items, uint32_t count) {
    for (uint32_t i = 1; i < count; i++) {
        uint32_t item = items[i], place = i;
        for (; place > 0 && items[place - 1] > item; place--)
            items[place] = items[place - 1];
        items[place] = item;
    }
}

void indices_make_set(IndexVec *indices) {
    if (indices->count <= SHORT_ARRAY)
        insertion_sort(indices->items, indices->count);
    else
        qsort(indices->items, indices->count, sizeof *indices->items, compare_indices);
    uint32_t kept = 0;
    VEC_FOR_EACH (index, indices)
        if (kept == 0 || indices->items[kept - 1] != *index)
            indices->items[kept++] = *index;
    indices->count = kept;
}

void indices_reverse(IndexVec *indices) {
    for (uint32_t i = 0, j = indices->count; i + 1 < j; i++, j--) {
        uint32_t moved = indices->items[i];
        indices->items[i] = indices->items[j - 1];
        indices->items[j - 1] = moved;
    }
}

void indices_select(IndexVec *positions, const IndexVec *source) {
    VEC_FOR_EACH (position, positions)
        *position = source->items[*position];
}

void indices_assign_without(IndexVec *target, const IndexVec *source, uint32_t position) {
    target->count = 0;
    VEC_APPEND(target, source->items, position);
    VEC_APPEND(target, source->items + position + 1, source->count - position - 1);
}

bool indices_search(const IndexVec *sorted, uint32_t wanted) {
    uint32_t before = COUNT_WHILE(i, sorted->count, sorted->items[i] < wanted);
    return before < sorted->count && sorted->items[before] == wanted;
}
