// A proof as the steps that users read.
#pragma once

#include "core/lint/explain/reasoning/goal.h"
#include "core/lint/explain/reasoning/proof.h"

typedef struct {
    const Transplant *transplant; // From the specification to the prover's excerpt.
    Prover *prover;
    const Goal *goal;
    const Proof *proof;
    Arena *arena;
} Telling;

// Gives the finding its reasoning, unless some step cannot be written.
void steps_tell(const Telling *telling, Finding *finding);
