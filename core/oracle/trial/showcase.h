// Examples to learn from. A witness is as short as can be, and so mostly shows nothing happening.
#pragma once

#include "core/oracle/examples.h"

typedef struct {
    uint32_t seed;       // With 0, it sets off as many clauses as it can; with others it wanders.
    const Trace *unlike; // Unless NULL, a trace that it must differ from.
} ShowcaseWishes;

// A trace of the specification. When the budget ends, it is the best one so far.
Example spec_showcase(const Spec *spec, ShowcaseWishes wishes, const Budget *budget);
