// From any formula to tail normal form: negations pushed to the atoms, bounds unfolded, and past
// operators replaced by atoms that remember the previous step.
#pragma once

#include "core/base/marks.h"
#include "core/logic/term.h"

enum { RELAXED_STEPS = 2 };

typedef struct {
    const FormulaStore *source; // May gain formulas, but no atoms.
    Terms terms;
    Atom next_memory;       // Atoms from the source's count up to here remember the past.
    FormulaVec converted;   // By signed formula.
    FormulaVec definitions; // By signed past formula: what its memory atom must obey.
    IndexVec leaves;        // A stack of signed formulas.
    Marks visited;
    bool relaxes;    // Gives up exact bounds beyond RELAXED_STEPS, so that terms allow more traces.
    bool overflowed; // Unfolding bounds passed the memory limit, so terms are no longer right.
} Normaliser;

void normaliser_init(Normaliser *normaliser, const FormulaStore *source);
void normaliser_free(Normaliser *normaliser);

// A term that a trace can satisfy, given values for the memory atoms, just if it satisfies the
// formula. One choice of those values serves all terms at once.
Term normalise(Normaliser *normaliser, Formula formula);
