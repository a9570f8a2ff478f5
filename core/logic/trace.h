// A finite trace: for each atom, one bit per step.
#pragma once

#include "core/logic/formula.h"

typedef struct {
    uint32_t length; // Steps; at least 1.
    uint32_t atoms;  // Rows. Atoms from here on never hold.
    uint32_t words;  // Per row. Bit i of a row is step i; bits past the length are 0.
    bool is_doomed;  // It is a prefix, and its last step is the one that leaves no way out.
    struct Valuation *values; // Only in a trace for people to read, if there are variables.
    uint64_t bits[];
} Trace;

// Nothing holds at any step.
Trace *trace_new(uint32_t length, uint32_t atoms);
Trace *trace_copy(const Trace *trace);
// A copy with `atoms` rows, in which atom i is `matches[i]`, or gone if that is NO_INDEX.
Trace *trace_renumber(const Trace *trace, const IndexVec *matches, uint32_t atoms);
void trace_delete(Trace *trace);
size_t trace_size(const Trace *trace); // In bytes.

static inline const uint64_t *trace_row(const Trace *trace, Atom atom) {
    return trace->bits + (size_t)atom * trace->words;
}

// Steps 64 * `word` and on. The atom need not have a row.
static inline uint64_t trace_word(const Trace *trace, Atom atom, uint32_t word) {
    return atom < trace->atoms ? trace_row(trace, atom)[word] : 0;
}

static inline bool trace_holds(const Trace *trace, uint32_t step, Atom atom) {
    return atom < trace->atoms && (trace_row(trace, atom)[step / 64] >> step % 64 & 1);
}

static inline void trace_set(Trace *trace, uint32_t step, Atom atom, bool holds) {
    uint64_t *word = trace->bits + (size_t)atom * trace->words + step / 64;
    *word = (*word & ~((uint64_t)1 << step % 64)) | (uint64_t)holds << step % 64;
}

// Whether the atom holds at any step.
bool trace_mentions(const Trace *trace, Atom atom);

// A copy with a step taken out; the trace has two or more.
Trace *trace_without_step(const Trace *trace, uint32_t step);

// A copy of the first steps.
Trace *trace_prefix(const Trace *trace, uint32_t length);
