// What the claims of a proof speak of, and so what a step between them may speak of.
#pragma once

#include "core/lint/explain/reasoning/facts.h"
#include "core/lint/explain/reasoning/prover.h"

// A bit for each atom and variable. Where there are more than 64, some share a bit.
typedef uint64_t Topics;

Topics claims_topics(const Prover *prover, ClaimSet claims);
// Whether it has a deadline or compares values.
bool claim_has_numbers(const Prover *prover, uint32_t claim);

// What facts are made of.
typedef struct {
    Vec(Condition) conditions; // The simplest first. Each comes with its opposite.
    Vec(Bounds) bounds, counts;
} Material;

// For a fact that follows from the premises, and that the rest rules out. It keeps to the topics.
// With `temporal`, parts of the premises that look at other steps count as conditions too.
Material material_gather(Prover *prover, ClaimSet premises, ClaimSet rest, Topics topics,
                         bool temporal);
void material_free(Material *material);
