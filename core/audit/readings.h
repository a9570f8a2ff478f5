// How a Declare constraint's conditions are read, where that needs saying.
#pragma once

#include "core/audit/pools.h"

// The filter may be NULL.
static inline bool filter_speaks_of(const Filter *filter, Owner owner) {
    return filter && filter->owners >> owner & 1;
}

// Why the clause's conditions cannot be applied, as a phrase to follow "as"; NULL if they can.
const char *reading_obstacle(const Clause *clause);
// How its conditions are read, if other tools differ on that; else NULL.
const char *reading_dispute(const Clause *clause);
