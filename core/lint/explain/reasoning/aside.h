// What a step rests on that none of its premises says, and that a reader might miss.
#pragma once

#include "core/lint/explain/reasoning/prover.h"

// Of one proof.
typedef struct {
    Prover *prover;
    bool has_alphabet; // The core rests on it, and no step has said so yet.
    bool told_circle;
} Asides;

// The premises imply the conclusion. Appends a clause that starts with ", since", or nothing.
void aside_describe(Asides *asides, ClaimSet premises, Formula conclusion, Text *text);
