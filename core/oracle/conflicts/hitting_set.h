// The cheapest set that has a member of each of some others, by branch and bound.
#pragma once

#include "core/base/vec.h"

typedef Vec(IndexVec) Family;

typedef struct {
    IndexVec members; // Ascending. The receiver frees them.
    uint64_t cost;
    uint64_t least_cost; // No hitting set is cheaper. Below `cost` if the work ran out.
} HittingSet;

// No set is empty. `costs` goes by member, from 0 to `universe`, and none is 0.
HittingSet hitting_set_find(const Family *sets, const uint64_t *costs, uint32_t universe,
                            uint64_t work_limit);

void family_free(Family *sets);
