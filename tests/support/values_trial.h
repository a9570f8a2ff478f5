// The theory of values against brute force.
#pragma once

#include <stdbool.h>

#include "core/base/random.h"
#include "core/base/text.h"

// Writes a few random comparisons, and asks of every way to negate some of them whether they can
// hold at once. Each answer is held to trying all values, and each witness's values are replayed.
// False, with the specification in `failure`, if one is wrong. Needs Z3.
bool values_trial_passes(Random *random, Text *failure);
