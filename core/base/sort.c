#include "core/base/sort.h"

#include <string.h>

#include "core/base/alloc.h"

// `scratch` has room for half of the items.
static void merge_sort(char *items, size_t count, size_t size, Comparator *compare, char *scratch) {
    if (count < 2)
        return;
    size_t half = count / 2;
    char *right = items + half * size, *end = items + count * size;
    merge_sort(items, half, size, compare, scratch);
    merge_sort(right, count - half, size, compare, scratch);
    if (compare(right - size, right) <= 0)
        return;
    char *left = memcpy(scratch, items, half * size);
    for (char *next = items; next < right; next += size) {
        char **source = right < end && compare(left, right) > 0 ? &right : &left;
        memcpy(next, *source, size);
        *source += size;
    }
}

void sort_stably(void *items, size_t count, size_t size, Comparator *compare) {
    if (count < 2)
        return;
    char *scratch = allocate(count / 2 * size);
    merge_sort(items, count, size, compare, scratch);
    free(scratch);
}
