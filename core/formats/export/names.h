// Names that every LTLf tool takes for a plain atom.
#pragma once

#include "core/base/text.h"
#include "core/logic/values/values.h"

typedef struct {
    StringTable taken;
    Vec(const char *) by_atom;
} SafeNames;

// A name that is safe already stays as it is.
SafeNames safe_names_of(const FormulaStore *store, const Values *values);
// A new name like the one wished for, different from all others.
const char *safe_names_add(SafeNames *names, const char *wish);
// Appends a line that says what the atom is written as, unless that is its own name.
void safe_name_remark(const SafeNames *names, const FormulaStore *store, const Values *values,
                      Atom atom, Text *remarks);
void safe_names_free(SafeNames *names);
