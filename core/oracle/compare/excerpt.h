// One of a file's several specifications, with only its own names. A file spells a name as
// `part.name` while another part has one like it, which an edit of that other part can change.
#pragma once

#include "core/model/spec.h"

typedef struct {
    const char *name;
    Spec *spec;       // Shares strings with the whole.
    IndexVec clauses; // By its own clause: the whole's.
} Excerpt;

// It is empty if the file has no such part.
Excerpt excerpt_of(const Spec *whole, const char *name);
void excerpt_free(Excerpt *excerpt);
