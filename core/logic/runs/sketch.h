// A trace that lists only some atoms, each as runs. It is laid over a backdrop, another sketch,
// which supplies the other atoms. Those that neither lists never hold.
#pragma once

#include "core/logic/runs/runs.h"
#include "core/logic/trace.h"

typedef struct {
    Atom atom;
    Runs runs;
} SketchRow;

// Zero has no rows. A row goes on as it ends, so a backdrop serves sketches of any length.
typedef struct {
    uint32_t length;
    Vec(SketchRow) rows; // Ascending, once finished.
    IndexVec flips;      // The rows' pool.
} Sketch;

void sketch_free(Sketch *sketch);
void sketch_clear(Sketch *sketch, uint32_t length);
Sketch sketch_copy(const Sketch *sketch);
size_t sketch_size(const Sketch *sketch); // In bytes.

// NULL if the atom is not listed.
const SketchRow *sketch_row(const Sketch *sketch, Atom atom);
bool sketch_holds(const Sketch *sketch, Atom atom, uint32_t step);

// The atom has no row yet.
void sketch_add_row(Sketch *sketch, Atom atom, bool initially);
// From this step on, the newest row is `holds`.
static inline void sketch_put(Sketch *sketch, uint32_t step, bool holds) {
    runs_put(&sketch->flips, &VEC_LAST(&sketch->rows).runs, step, holds);
}
void sketch_copy_row(Sketch *sketch, const Sketch *from, const SketchRow *row);
void sketch_add_trace_row(Sketch *sketch, const Trace *trace, Atom atom);
void sketch_sort(Sketch *sketch);
// Drops the rows that say what the backdrop says, and sorts the others.
void sketch_finish(Sketch *sketch, const Sketch *backdrop);

// Replaces the sketch by one that is this trace when laid over the backdrop.
void sketch_from_trace(Sketch *sketch, const Trace *trace, const Sketch *backdrop);
// The other way, with rows for the first `atoms` atoms.
Trace *sketch_to_trace(const Sketch *sketch, const Sketch *backdrop, uint32_t atoms);
