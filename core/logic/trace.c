#include "core/logic/trace.h"

#include "core/logic/values/valuation.h"

Trace *trace_new(uint32_t length, uint32_t atoms) {
    Trace shape = {.length = length, .atoms = atoms, .words = (length + 63) / 64};
    Trace *trace = allocate_zeroed(1, trace_size(&shape));
    *trace = shape;
    return trace;
}

size_t trace_size(const Trace *trace) {
    return sizeof *trace + array_size(trace->atoms, trace->words * sizeof *trace->bits);
}

Trace *trace_copy(const Trace *trace) {
    Trace *copy = duplicate_bytes(trace, trace_size(trace));
    copy->values = valuation_copy(trace->values);
    return copy;
}

Trace *trace_renumber(const Trace *trace, const IndexVec *matches, uint32_t atoms) {
    Trace *renumbered = trace_new(trace->length, atoms);
    for (Atom atom = 0; atom < trace->atoms && atom < matches->count; atom++)
        if (matches->items[atom] != NO_INDEX)
            memcpy(renumbered->bits + (size_t)matches->items[atom] * trace->words,
                   trace_row(trace, atom), trace->words * sizeof *trace->bits);
    renumbered->is_doomed = trace->is_doomed;
    renumbered->values = valuation_copy(trace->values);
    return renumbered;
}

void trace_delete(Trace *trace) {
    if (trace)
        valuation_delete(trace->values);
    free(trace);
}

bool trace_mentions(const Trace *trace, Atom atom) {
    for (uint32_t word = 0; atom < trace->atoms && word < trace->words; word++)
        if (trace_row(trace, atom)[word])
            return true;
    return false;
}

// The bits of a row's word that stand for steps before `step`.
static uint64_t steps_before(uint32_t step, uint32_t word) {
    if (word != step / 64)
        return word < step / 64 ? UINT64_MAX : 0;
    return ((uint64_t)1 << step % 64) - 1;
}

Trace *trace_without_step(const Trace *trace, uint32_t step) {
    Trace *shorter = trace_new(trace->length - 1, trace->atoms);
    for (Atom atom = 0; atom < trace->atoms; atom++) {
        const uint64_t *row = trace_row(trace, atom);
        for (uint32_t word = 0; word < shorter->words; word++) {
            uint64_t moved = row[word] >> 1 | (word + 1 < trace->words ? row[word + 1] << 63 : 0);
            uint64_t stays = steps_before(step, word);
            shorter->bits[(size_t)atom * shorter->words + word] =
                (row[word] & stays) | (moved & ~stays);
        }
    }
    return shorter;
}

Trace *trace_prefix(const Trace *trace, uint32_t length) {
    Trace *start = trace_new(length, trace->atoms);
    for (Atom atom = 0; atom < trace->atoms; atom++)
        for (uint32_t step = 0; step < length; step++)
            trace_set(start, step, atom, trace_holds(trace, step, atom));
    start->values = valuation_prefix(trace->values, length);
    return start;
}
