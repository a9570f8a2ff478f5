// Follows the parts of a specification through an edit, wherever they have moved. A part is
// followed only if both its text and its meaning are unchanged.
#pragma once

#include "core/model/spec.h"

// A clause, a test, or a declared activity.
typedef struct {
    Span span;
    uint32_t clause; // NO_INDEX for the others.
    uint64_t key;    // Of its text and its meaning.
    uint32_t twin;   // Of an old anchor: the new one that it became, or NO_INDEX.
} Anchor;

typedef Vec(Anchor) AnchorVec;

typedef struct {
    AnchorVec before, after; // In the order of the text.
} Anchors;

Anchors anchors_match(const Spec *before, const Spec *after);
void anchors_free(Anchors *anchors);

// The new anchor that holds what was at `*span`, which is moved there. NULL if it is gone.
const Anchor *anchors_follow(const Anchors *anchors, Span *span);
