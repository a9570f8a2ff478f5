// The values of variables along a trace, as people read them.
#pragma once

#include "core/base/arena.h"
#include "core/base/vec.h"

typedef struct {
    uint32_t step;
    const char *value; // From that step on: "101", "0.5", "1/3" or "idle". NULL while it has none.
} Change;

typedef struct {
    const char *name;
    Vec(Change) changes; // Ascending, and the first is at step 0.
    bool is_input;
    bool is_idle; // It keeps the plainest value of its domain throughout.
} Signal;

typedef struct Valuation {
    Vec(Signal) signals; // In the order of declaration.
    Arena arena;         // Owns the strings.
} Valuation;

// All three accept NULL.
Valuation *valuation_copy(const Valuation *valuation);
Valuation *valuation_prefix(const Valuation *valuation, uint32_t length); // Likewise a copy.
void valuation_delete(Valuation *valuation);

// Steps are set in ascending order. The value is copied.
void signal_set(Valuation *valuation, Signal *signal, uint32_t step, const char *value);
const char *signal_at(const Signal *signal, uint32_t step);
