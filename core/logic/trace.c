#include "core/logic/trace.h"

Trace *trace_new(uint32_t length, uint32_t atoms) {
    Trace shape = {.length = length, .atoms = atoms, .words = (length + 63) / 64};
    Trace *trace = allocate_zeroed(1, trace_size(&shape));
    *trace = shape;
    return trace;
}

size_t trace_size(const Trace *trace) {
    return sizeof *trace + (size_t)trace->atoms * trace->words * sizeof *trace->bits;
}

Trace *trace_copy(const Trace *trace) {
    return duplicate_bytes(trace, trace_size(trace));
}

void trace_delete(Trace *trace) {
    free(trace);
}

bool trace_mentions(const Trace *trace, Atom atom) {
    for (uint32_t word = 0; atom < trace->atoms && word < trace->words; word++)
        if (trace_row(trace, atom)[word])
            return true;
    return false;
}
