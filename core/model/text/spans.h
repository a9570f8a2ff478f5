// Arrays that are in the order of the text.
#pragma once

#include <stddef.h>

#include "core/base/order.h"
#include "core/base/sort.h"
#include "core/base/span.h"
#include "core/base/vec.h"

typedef Vec(Span) SpanVec;

// For VEC_SORT, of spans or of items whose first field is one.
static inline int spans_compare(const void *left, const void *right) {
    const Span *a = left, *b = right;
    if (a->start != b->start)
        return a->start < b->start ? -1 : 1;
    return ORDER_OF(a->end, b->end);
}

// How many start before the offset: of a vector of spans, and of one of items with a `field` that
// is a span.
#define SPANS_BEFORE(vec, offset) COUNT_WHILE(nth, (vec)->count, (vec)->items[nth].start < (offset))
#define ITEMS_BEFORE(vec, field, offset)                                                           \
    COUNT_WHILE(nth, (vec)->count, (vec)->items[nth].field.start < (offset))
