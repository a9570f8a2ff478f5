// A depth-first search of a product for a word that every factor accepts.
#pragma once

#include "core/solver/automata/product.h"

typedef struct {
    uint32_t node; // Where it starts.
    uint32_t letter;
    uint32_t depth;  // Letters before it.
    int32_t promise; // Higher is tried first.
} Branch;

typedef struct {
    const Product *product;
    uint32_t shuffle;
    uint32_t nodes;
    Vec(uint8_t) states; // By node, then factor.
    HashIndex seen;
    Vec(Branch) branches; // A stack of those not yet taken.
    IndexVec word;        // The way to the newest node; with ANSWER_SAT, the answer.
    Vec(uint8_t) fates;
    Vec(Move) moves;
} Walk;

void walk_free(Walk *walk);
// The product is prepared. `shuffle` decides between letters that look equally good.
void walk_start(Walk *walk, const Product *product, uint32_t shuffle);
// Unknown if the effort ran out or it has seen `most_nodes`; call again to go on.
Answer walk_on(Walk *walk, uint32_t most_nodes, Effort *effort);
