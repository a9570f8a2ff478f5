// What the states of a product say about the rest of the trace: which atoms must still occur, and
// which never can. Passing that between the factors exposes most dead ends at once, such as an
// activity that is owed and that needs another one which is now forbidden.
#pragma once

#include "core/solver/automata/product.h"

typedef enum { FATE_OPEN, FATE_MUST_OCCUR, FATE_NEVER_OCCURS } Fate;

// By tracked atom and fate: the sets of atoms that agree.
static const uint32_t FUTURES_AGREEING[TRACKED_ATOMS][3] = {
    {UINT32_MAX, 0xAAAAAAAA, 0x55555555}, {UINT32_MAX, 0xCCCCCCCC, 0x33333333},
    {UINT32_MAX, 0xF0F0F0F0, 0x0F0F0F0F}, {UINT32_MAX, 0xFF00FF00, 0x00FF00FF},
    {UINT32_MAX, 0xFFFF0000, 0x0000FFFF},
};

// Those of the factor's futures from this state that agree with the fates; 0 if none does.
static inline uint32_t outlook_futures(const Factor *factor, uint8_t state, const uint8_t *fates) {
    uint32_t futures = factor->automaton->futures.items[state];
    for (uint32_t i = 0; i < factor->tracked; i++)
        futures &= FUTURES_AGREEING[i][fates[factor->atoms[i]]];
    return futures;
}

// Fills in a Fate for each atom of the product's letters. False if no trace is left.
bool outlook_infer(const Product *product, const uint8_t *states, uint8_t *fates);
