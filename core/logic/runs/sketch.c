#include "core/logic/runs/sketch.h"

#include "core/base/order.h"
#include "core/base/sort.h"

void sketch_free(Sketch *sketch) {
    VEC_FREE(&sketch->rows);
    VEC_FREE(&sketch->flips);
}

void sketch_clear(Sketch *sketch, uint32_t length) {
    sketch->length = length;
    sketch->rows.count = sketch->flips.count = 0;
}

Sketch sketch_copy(const Sketch *sketch) {
    Sketch copy = {.length = sketch->length};
    VEC_RESERVE(&copy.rows, sketch->rows.count);
    VEC_FOR_EACH (row, &sketch->rows)
        sketch_copy_row(&copy, sketch, row);
    return copy;
}

size_t sketch_size(const Sketch *sketch) {
    return sizeof *sketch + sketch->rows.count * sizeof *sketch->rows.items +
           sketch->flips.count * sizeof *sketch->flips.items;
}

const SketchRow *sketch_row(const Sketch *sketch, Atom atom) {
    if (sketch->rows.count == 0)
        return NULL;
    const SketchRow *row = sketch->rows.items;
    for (uint32_t left = sketch->rows.count; left > 1; left -= left / 2)
        row += row[left / 2].atom <= atom ? left / 2 : 0;
    return row->atom == atom ? row : NULL;
}

bool sketch_holds(const Sketch *sketch, Atom atom, uint32_t step) {
    const SketchRow *row = sketch_row(sketch, atom);
    return row && runs_contain(&sketch->flips, row->runs, step);
}

void sketch_add_row(Sketch *sketch, Atom atom, bool initially) {
    VEC_PUSH(&sketch->rows, (SketchRow){atom, {sketch->flips.count, 0, initially}});
}

void sketch_copy_row(Sketch *sketch, const Sketch *from, const SketchRow *row) {
    sketch_add_row(sketch, row->atom, row->runs.initially);
    VEC_LAST(&sketch->rows).runs.count = row->runs.count;
    if (row->runs.count)
        VEC_APPEND(&sketch->flips, from->flips.items + row->runs.first, row->runs.count);
}

void sketch_add_trace_row(Sketch *sketch, const Trace *trace, Atom atom) {
    sketch_add_row(sketch, atom, false);
    if (trace_mentions(trace, atom))
        for (uint32_t step = 0; step < trace->length; step++)
            sketch_put(sketch, step, trace_holds(trace, step, atom));
}

static int compare_rows(const void *left, const void *right) {
    const SketchRow *a = left, *b = right;
    return ORDER_OF(a->atom, b->atom);
}

void sketch_sort(Sketch *sketch) {
    for (uint32_t i = 1; i < sketch->rows.count; i++)
        if (sketch->rows.items[i - 1].atom > sketch->rows.items[i].atom) {
            VEC_SORT(&sketch->rows, compare_rows);
            return;
        }
}

static bool repeats_backdrop(const Sketch *sketch, SketchRow row, const Sketch *backdrop) {
    const SketchRow *behind = sketch_row(backdrop, row.atom);
    if (!behind)
        return runs_are(row.runs, false);
    uint32_t count = runs_flips_until(&backdrop->flips, behind->runs, sketch->length - 1);
    return row.runs.initially == behind->runs.initially && row.runs.count == count &&
           (count == 0 ||
            memcmp(sketch->flips.items + row.runs.first, backdrop->flips.items + behind->runs.first,
                   count * sizeof(uint32_t)) == 0);
}

void sketch_finish(Sketch *sketch, const Sketch *backdrop) {
    VEC_FILTER(row, &sketch->rows, !repeats_backdrop(sketch, *row, backdrop));
    sketch_sort(sketch);
}

void sketch_from_trace(Sketch *sketch, const Trace *trace, const Sketch *backdrop) {
    sketch_clear(sketch, trace->length);
    for (Atom atom = 0; atom < trace->atoms; atom++)
        sketch_add_trace_row(sketch, trace, atom);
    sketch_finish(sketch, backdrop);
}

static void draw_row(Trace *trace, const Sketch *sketch, const SketchRow *row) {
    uint64_t *words = trace->bits + (size_t)row->atom * trace->words;
    memset(words, 0, trace->words * sizeof *words);
    for (uint32_t index = !row->runs.initially; index <= row->runs.count; index += 2) {
        uint32_t step = index ? sketch->flips.items[row->runs.first + index - 1] : 0;
        uint32_t end =
            index < row->runs.count ? sketch->flips.items[row->runs.first + index] : UINT32_MAX;
        for (; step < end && step < trace->length; step++)
            words[step / 64] |= (uint64_t)1 << step % 64;
    }
}

Trace *sketch_to_trace(const Sketch *sketch, const Sketch *backdrop, uint32_t atoms) {
    Trace *trace = trace_new(sketch->length, atoms);
    VEC_FOR_EACH (row, &backdrop->rows)
        draw_row(trace, backdrop, row);
    VEC_FOR_EACH (row, &sketch->rows)
        draw_row(trace, sketch, row);
    return trace;
}
