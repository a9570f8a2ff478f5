// A range of bytes in a source's text. The end is exclusive.
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t start, end;
} Span;

static inline uint32_t span_length(Span span) {
    return span.end - span.start;
}

static inline bool span_encloses(Span outer, Span inner) {
    return outer.start <= inner.start && inner.end <= outer.end;
}

static inline bool span_holds(Span span, uint32_t offset) {
    return span.start <= offset && offset < span.end;
}

// Includes the end, where a cursor stands after typing a word.
static inline bool span_touches(Span span, uint32_t offset) {
    return span.start <= offset && offset <= span.end;
}

// The nearest offset that it touches.
static inline uint32_t span_clamp(Span span, uint32_t offset) {
    return offset < span.start ? span.start : offset > span.end ? span.end : offset;
}
