// The product of some components' automata.
#pragma once

#include "core/solver/automata/component.h"

typedef struct {
    const Automaton *automaton;
    uint32_t tracked;              // How many of its atoms the automaton's futures cover.
    uint16_t atoms[TRACKED_ATOMS]; // Their numbers in the product's letters.
} Factor;

// A factor that names an activity.
typedef struct {
    uint32_t factor;
    uint8_t letter; // The activity's bits in that factor's own letters.
} Mention;

typedef Vec(Mention) Mentions;

typedef struct {
    Problem *problem;
    ComponentTable *table; // Where the components are from.
    Components components;
    Marks atoms;     // Of the components.
    IndexVec places; // By marked atom: its index among the free atoms or the activities.
    Letters letters;

    // Worked out by product_prepare.
    Vec(Factor) factors;
    Vec(uint8_t) free_letters; // By the free atoms' bits, then factor: its own bits for them.
    Vec(Mentions) mentions;    // By the letters' number of an activity, where 0 is none.
    Atom spare_activity;       // Under a closed alphabet, one that no factor names; else NO_INDEX.
    bool needs_activity;       // Under a closed alphabet, there is no such activity.
} Product;

void product_free(Product *product);
void product_clear(Product *product);
// False if the component, or the letters with it, would be too large.
bool product_add(Product *product, Component *component, Effort *effort);
// Call after adding, before anything below.
void product_prepare(Product *product);

// One move from each factor's state.
void product_move(const Product *product, const uint8_t *states, uint32_t letter, Move *moves);
// With rows for the first `atoms` atoms.
Trace *product_spell(const Product *product, const IndexVec *word, uint32_t atoms);
// Gives the problem the components as its core.
void product_report_core(const Product *product);
