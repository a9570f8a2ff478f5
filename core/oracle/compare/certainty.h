// What can be said for certain of a clause that is only partly checked.
#pragma once

#include "core/base/marks.h"
#include "core/model/transplant.h"

typedef struct {
    Spec *spec;
    Marks guessed;   // Atoms whose truth on a trace is only a guess.
    bool has_guess;  // There is one.
    IntMap known[2]; // The results of `surely`.
} Certainty;

Certainty certainty_of(Spec *spec);
void certainty_free(Certainty *certainty);

// A formula without guesses. Where its value is `value`, so is that of the given one, whatever the
// guesses turn out to be. One that has no guess stays as it is.
Formula surely(Certainty *certainty, Formula formula, bool value);

// For a Declare constraint with conditions, a formula that implies it whatever they mean.
Formula conditioned_surely_holds(Transplant *transplant, const Clause *clause);
// Replaces the text by one that only such constraints share as mean the same.
void conditioned_spell(const Spec *spec, const Clause *clause, Text *text);
