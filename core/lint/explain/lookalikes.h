// Names that have a second common reading.
#pragma once

#include "core/model/spec.h"

typedef struct {
    const char *meant;       // That reading, as the file would spell it; NULL for a plain name.
    const char *description; // What it would be, as in "not as the constant `true`".
    bool is_slip;            // The file has the operand as a name too, which leaves little doubt.
} Lookalike;

// By symbol. The caller frees the array; the strings are the arena's.
Lookalike *lookalikes_find(const Spec *spec, Arena *arena);
