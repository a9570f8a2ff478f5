// A formula that nobody wrote, as .ltlf text and in words.
#pragma once

#include "core/model/spec.h"

// Appends text that the specification's own reading of X reads back as this formula, at the first
// step. False if it is too long to show, or holds something that has no name.
bool formula_write(const Spec *spec, Formula formula, Text *text);

// Whether the formula says that an activity happens, perhaps with conditions, or one of several.
bool formula_is_event(const Spec *spec, Formula formula);
// Appends such a formula as a noun: "`Pay` (where `sum` is above 3)". False as above.
bool event_describe(const Spec *spec, Formula event, Text *text);
// Appends a formula about one step, or its opposite, as a clause: "`open` is false". Likewise. The
// store may gain formulas.
bool condition_describe(const Spec *spec, Formula formula, bool negated, Text *text);
