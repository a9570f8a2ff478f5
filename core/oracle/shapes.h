// Formulas that differ only in their atoms, which most clauses of a document do from some other.
#pragma once

#include "core/base/marks.h"
#include "core/logic/formula.h"

// Zero with the first two fields is ready.
typedef struct {
    const FormulaStore *store;
    const Marks *activities;
    IndexVec words;   // The shape that is being spelt.
    Marks seen;       // Its subformulas,
    IndexVec numbers; // and by each, the order in which it was first seen.
    uint32_t seen_count;
    IndexVec atoms; // In the same order.
    uint32_t longest_bound;
    bool has_hidden_atom; // Which means more than its name.

    IndexVec known_words; // The words of all known shapes, one after the other.
    IndexVec ends;        // By shape: where its words end.
    HashIndex index;
} Shapes;

void shapes_free(Shapes *shapes);

// Turns to a list of formulas. False if their shape has more words than that.
bool shapes_spell(Shapes *shapes, const Formula *formulas, uint32_t count, uint32_t most_words);
// Counted from 0, and the same for two lists just if renaming atoms makes one the other. Activities
// stay activities.
uint32_t shapes_number(Shapes *shapes);
