// The names of a project: what its table says of each, or else what its uses do.
#pragma once

#include "core/formats/fret/project.h"

// What is expected where a name stands.
typedef enum { USE_FORMULA, USE_NUMBER, USE_EITHER } Use;

typedef struct {
    const char *name;
    uint32_t part;
    const VariableRow *row; // NULL if the table lacks it.
    bool used[USE_EITHER];
    bool is_boolean; // These are set by glossary_settle.
    bool is_constant;
    const char *spelling; // In .ltlf.
} Entry;

// Zero is empty.
typedef struct {
    Vec(Entry) entries;
    StringTable keys;
    IndexVec equated; // Pairs of entries that stand on the two sides of a `=`.
    Arena arena;
} Glossary;

// The index of the entry, which is added if it is new.
uint32_t glossary_find(Glossary *glossary, uint32_t part, const char *name, size_t length);
// A name that means different things in two components gets the component's name before it. With
// `apart`, so does every name that two components use.
void glossary_settle(Glossary *glossary, const Project *project, bool apart);
// Appends the `inputs`, `var` and `const` lines.
void glossary_declare(const Glossary *glossary, Text *text);
void glossary_free(Glossary *glossary);

// It is computed by Lustre code, which is not read.
static inline bool entry_is_computed(const Entry *entry) {
    return entry->row && *entry->row->definition && !entry->is_constant;
}

// Whether the row's definition is a constant.
bool glossary_reads_definition(const VariableRow *row);
