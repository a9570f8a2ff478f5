// The inputs that cause a defeat, as conditions that people can read and a .ltlf file can hold.
#pragma once

#include "core/lint/context.h"
#include "core/solver/games/defeat/defeat.h"

// A formula, and its text. The text binds at least as tightly as `&`.
typedef struct {
    Formula formula;
    const char *text;
} Phrase;

// What one atom or one quantity does.
typedef struct {
    Phrase holds, fails;
    const char *absent; // The atom's name, if the condition is that it does not hold; else NULL.
    IndexVec steps;     // Ascending.
} Condition;

typedef Vec(Condition) Situation; // In the order of their first steps.

// The strings live as long as the report.
Situation situation_of(Lint *lint, const CauseVec *causes);
void situation_free(Situation *situation);

// Appends "when `a` holds at step 1, and `b` holds at steps 2 to 4", for a trace of that length.
void situation_describe(const Situation *situation, uint32_t length, Text *text);

// How many of the steps from `first` on follow each other without a gap.
uint32_t steps_run_length(const IndexVec *steps, uint32_t first);
