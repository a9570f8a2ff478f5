// Arrays that are in the order of the text.
#pragma once

#include <stddef.h>

#include "core/base/sort.h"
#include "core/base/span.h"
#include "core/base/vec.h"

typedef Vec(Span) SpanVec;

// For VEC_SORT, of spans or of items whose first field is one.
static inline int spans_compare(const void *left, const void *right) {
    const Span *a = left, *b = right;
    if (a->start != b->start)
        return a->start < b->start ? -1 : 1;
    return (a->end > b->end) - (a->end < b->end);
}

// How many of the spans start before the offset. They are `stride` bytes apart.
static inline uint32_t spans_before(const Span *first, uint32_t count, size_t stride,
                                    uint32_t offset) {
    uint32_t low = 0, high = count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (((const Span *)((const char *)first + middle * stride))->start < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// For a vector of spans, and for one of items with a `field` that is a span.
#define SPANS_BEFORE(vec, offset) spans_before((vec)->items, (vec)->count, sizeof(Span), offset)
#define ITEMS_BEFORE(vec, field, offset)                                                           \
    ((vec)->count ? spans_before(&(vec)->items->field, (vec)->count, sizeof *(vec)->items, offset) \
                  : 0)
