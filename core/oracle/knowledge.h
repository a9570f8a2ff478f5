// Answers that outlive their question: witnesses, and cores. A witness is evaluated again
// before it counts, and a core depends only on its goal, its members and the alphabet, so both can
// pass from one version of a document to the next.
#pragma once

#include "core/oracle/witnesses.h"

typedef struct {
    Formula goal;
    FormulaVec members;
    bool needs_alphabet; // It is no core if activities may share a step.
    bool minimal;        // Else it only settles the answer.
    bool is_plain;       // For the rules: there is nothing more to say about why it is a core.
    uint32_t age;
} KnownCore;

typedef struct {
    Witnesses witnesses;
    Vec(KnownCore) cores;
    HashIndex cores_by_goal;
    Marks possible_before; // The goals that had a trace without any clause in the last check,
    Marks possible;        // and those that have one in this.
} Knowledge;

void knowledge_free(Knowledge *knowledge);

// Takes over the members.
void knowledge_add_core(Knowledge *knowledge, KnownCore core);

static inline HashProbe knowledge_probe_cores(const Knowledge *knowledge, Formula goal) {
    return hash_index_probe(&knowledge->cores_by_goal, hash_combine(0, goal));
}
