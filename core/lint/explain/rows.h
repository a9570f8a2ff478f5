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
    uint32_t place; // In the text: of its declaration, else of its first use.
} Row;

typedef Vec(Row) Rows;

// The inputs, then the others; each in the order of declaration. The caller frees them.
Rows trace_rows(const Spec *spec, const Trace *trace);
// Whether every row is at that step as at the one before.
bool rows_repeat(const Rows *rows, const Trace *trace, uint32_t step);
// Whether a trace is best told as one activity after another.
bool rows_are_events(const Spec *spec, const Rows *rows);
