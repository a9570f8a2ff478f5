// What every view of a trace shows: the atoms and variables that the author wrote, and none of
// those that a reader made for its own ends.
#pragma once

#include "core/logic/trace.h"
#include "core/logic/values/valuation.h"
#include "core/model/spec.h"

typedef struct {
    const char *name;
    const Signal *signal; // NULL for an atom.
    Atom atom;
    bool is_input;
} Row;

typedef Vec(Row) Rows;

// The inputs, then the others; in each, the atoms before the variables. The caller frees them.
Rows trace_rows(const Spec *spec, const Trace *trace);
