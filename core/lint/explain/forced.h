// A conflict that the inputs can force, in words.
#pragma once

#include "core/lint/context.h"
#include "core/oracle/contest.h"
#include "core/solver/games/defeat/defeat.h"

// Gives a finding that has its core a message, notes and a copy of the defeat's trace.
void finding_explain_defeat(Lint *lint, Finding *finding, Contest *contest, const Defeat *defeat);

// Whether the clause names inputs, and nothing else.
bool clause_only_restricts_inputs(const Lint *lint, Contest *contest, uint32_t clause);
