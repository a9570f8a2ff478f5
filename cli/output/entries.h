// Findings that are written already, and held back for a format that must rank them.
#pragma once

#include "core/base/vec.h"
#include "core/lint/rules.h"

typedef struct {
    Severity severity;
    char *text;
} Entry;

typedef Vec(Entry) Entries;

static inline void entries_free(Entries *entries) {
    VEC_FOR_EACH (entry, entries)
        free(entry->text);
    VEC_FREE(entries);
}
