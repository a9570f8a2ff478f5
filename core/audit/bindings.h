// Where in a log each name of a specification is looked for.
#pragma once

#include "core/audit/needs.h"
#include "core/model/log/case.h"

typedef struct {
    uint32_t index; // Of the atom or the variable.
    uint32_t key;   // Among the wishes; NO_INDEX for a variable that its recipe gives.
    bool is_needed; // Else only the declarations speak of it.
    bool is_activity;
    StringTable values; // Of an enumeration.
} Binding;

// The keys of an attribute that conditions read. The second may be NO_INDEX.
typedef struct {
    uint32_t key, fallback;
} AttributeKeys;

typedef struct {
    const Spec *spec;
    Wishes wishes;
    Needs needs;                   // Of all the clauses.
    Vec(Binding) atoms, variables; // The variables ascend.
    Vec(AttributeKeys) attributes; // As the filters number them.
} Bindings;

// `component` is the one of a FRET project to which the clauses are confined, or NULL. With
// `wants_stamps`, KEY_TIME is among the keys.
Bindings bindings_make(const Spec *spec, const char *component, bool wants_stamps);
void bindings_free(Bindings *bindings);

static inline const char *binding_key(const Bindings *bindings, const Binding *binding) {
    return bindings->wishes.keys.strings.items[binding->key];
}

// Marks the keys from which the clause is decided, and those of its activities.
void bindings_mark_keys(const Bindings *bindings, const Clause *clause, Marks *keys);
