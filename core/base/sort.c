#include "core/base/sort.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/alloc.h"

// Each carries the comparator, since qsort passes no context.
typedef struct {
    const char *item;
    Comparator *compare;
} Entry;

static int compare_entries(const void *left, const void *right) {
    const Entry *a = left, *b = right;
    int order = a->compare(a->item, b->item);
    return order ? order : (a->item > b->item) - (a->item < b->item);
}

static bool is_in_order(const char *items, size_t count, size_t size, Comparator *compare) {
    for (size_t i = 1; i < count; i++)
        if (compare(items + (i - 1) * size, items + i * size) > 0)
            return false;
    return true;
}

void sort_stably(void *items, size_t count, size_t size, Comparator *compare) {
    if (is_in_order(items, count, size, compare))
        return;
    char *copy = duplicate_bytes(items, count * size);
    Entry *entries = allocate_zeroed(count, sizeof *entries);
    for (size_t i = 0; i < count; i++)
        entries[i] = (Entry){copy + i * size, compare};
    qsort(entries, count, sizeof *entries, compare_entries);
    for (size_t i = 0; i < count; i++)
        memcpy((char *)items + i * size, entries[i].item, size);
    free(entries);
    free(copy);
}
