// A trace for people to read, in a fixed-width font.
#pragma once

#include "core/model/spec.h"

// Appends whole lines of at most about `width` columns: a row per atom or variable, with the inputs
// apart, and a column per step; or, where every atom is an activity, the sequence of activities.
// Unless `loop_start` is NO_INDEX, the steps from there are marked as repeating for ever.
void timeline_render(const Spec *spec, const Trace *trace, uint32_t loop_start, uint32_t width,
                     Text *text);
