// Remembers a result for each distinct trace. Most cases of a real log repeat an earlier one.
#pragma once

#include "core/logic/trace.h"

// Zero with `words` is empty. It forgets everything when it is full, so its size is bounded.
typedef struct {
    uint32_t words;        // Of a result.
    Vec(uint64_t) entries; // Each is a length, a result, and the bits of a trace.
    HashIndex index;
} Variants;

void variants_free(Variants *variants);
// NULL if it is not known. All traces have the same atoms.
const uint64_t *variants_find(const Variants *variants, const Trace *trace);
void variants_add(Variants *variants, const Trace *trace, const uint64_t *result);
