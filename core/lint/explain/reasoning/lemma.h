// Finds what a few claims say that matters to the others: an interpolant, in plain words.
#pragma once

#include "core/lint/explain/reasoning/topics.h"

// How far to look, from what reads best to what is a last resort.
typedef enum {
    REACH_ONE_CONDITION, // Which is no list.
    REACH_TWO_CONDITIONS,
    REACH_TWO_FACTS,
    REACH_FORMULAS, // Two facts, whose conditions may be temporal formulas.
} Reach;

typedef struct {
    Formula formula; // NO_FORMULA if there is none.
    Fact facts[2];
    Op joint; // OP_AND or OP_OR, if the second fact has a shape.
} Lemma;

// The solver has confirmed that the premises imply it, and that it cannot hold with the rest.
Lemma lemma_find(Prover *prover, ClaimSet premises, ClaimSet rest, Topics topics, Reach reach);
// The formula itself as a fact, if it has the shape of one. It is the claim, or its opposite.
Lemma lemma_spelling(Prover *prover, uint32_t claim, Formula formula);
// False if it has no words.
bool lemma_describe(const Spec *spec, const Lemma *lemma, Text *text);
