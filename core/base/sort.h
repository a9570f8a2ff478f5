// Sorting that gives the same order with every C library, which qsort does not for equal items.
#pragma once

#include <stddef.h>

typedef int Comparator(const void *left, const void *right);

// Equal items keep their order. Quick if all are in order already. `items` may be NULL if empty.
void sort_stably(void *items, size_t count, size_t size, Comparator *compare);

#define VEC_SORT(vec, compare)                                                                     \
    sort_stably((vec)->items, (vec)->count, sizeof *(vec)->items, compare)
