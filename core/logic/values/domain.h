// The values that a variable may have.
#pragma once

#include "core/logic/values/interval.h"

typedef struct {
    Interval range;
    const char *const *names; // Of an enumeration's values; else NULL.
    uint32_t name_count;
} Domain;

// The names are not copied.
Domain domain_enumerating(const char *const *names, uint32_t count);
// As a .ltlf file declares it, and shortened if it is long: `0..250`, `real`, `{idle, run}`.
void domain_describe(Domain domain, Text *text);
