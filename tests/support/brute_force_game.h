// The game between inputs and system, by trying every short play. It asks the ordinary solver
// whether a prefix is doomed, and shares nothing with solver/games but the setting.
#pragma once

#include "core/solver/games/board.h"

// The fewest steps in which the inputs can force a prefix that is doomed for the match but not for
// its assumptions; 0 if that takes more than `longest`. There are 2^(atoms * longest) plays.
uint32_t brute_force_steps_to_lose(const Setting *setting, const Match *match, uint32_t longest);

// Whether the prefix is such a one.
bool brute_force_is_fatal(const Setting *setting, const Match *match, const Trace *prefix);
