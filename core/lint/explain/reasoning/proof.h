// Breaks a refutation into steps: two or three claims give way to a lemma, until few are left.
#pragma once

#include "core/lint/explain/reasoning/lemma.h"

enum { MOST_PREMISES = 3 };

typedef struct {
    ClaimSet premises;
    Lemma lemma;
} Inference;

typedef struct {
    Vec(Inference) inferences; // Their lemmas are the prover's last claims, in this order.
    ClaimSet last_premises;    // These rule the goal out. None if no proof was found.
    Lemma objection;           // What the one member among them has against the others, if known.
} Proof;

// The prover's claims are the goal, and the members of a core that rules it out. With `glosses`, a
// member may be put in words by itself. The caller frees the inferences.
Proof proof_find(Prover *prover, bool glosses);
