// Answers that outlive their question: traces, and minimal cores. A trace is evaluated again before
// it counts, and a core depends only on its goal, its members and the alphabet, so both can pass
// from one version of a document to the next.
#pragma once

#include "core/base/marks.h"
#include "core/logic/alphabet.h"

typedef struct {
    Trace *trace;
    IndexVec violated; // The clauses that it fails, ascending.
    uint32_t age;      // Checks since it was last of use.
} KnownTrace;

typedef struct {
    Formula goal;
    FormulaVec members;
    bool needs_alphabet; // It is no core if activities may share a step.
    uint32_t age;
} KnownCore;

typedef struct {
    Vec(KnownTrace) traces;
    size_t trace_bytes;
    Vec(KnownCore) cores;
    HashIndex cores_by_goal;
    Marks possible_before; // The goals that had a trace without any clause in the last check,
    FormulaVec possible;   // and those that have one in this.
} Knowledge;

void knowledge_free(Knowledge *knowledge);

// Both take over what they are given. Traces make room by pushing the oldest out.
KnownTrace *knowledge_add_trace(Knowledge *knowledge, KnownTrace trace);
void knowledge_add_core(Knowledge *knowledge, KnownCore core);

static inline HashProbe knowledge_probe_cores(const Knowledge *knowledge, Formula goal) {
    return hash_index_probe(&knowledge->cores_by_goal, hash_combine(0, goal));
}
