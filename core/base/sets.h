// Disjoint sets of the numbers below a count.
#pragma once

#include "core/base/vec.h"

typedef IndexVec Sets; // By number: another member of its set, or itself if it stands for the set.

static inline Sets sets_apart(uint32_t count) {
    Sets sets = {0};
    VEC_RESERVE(&sets, count);
    for (; sets.count < count; sets.count++)
        sets.items[sets.count] = sets.count;
    return sets;
}

static inline uint32_t sets_find(Sets *sets, uint32_t member) {
    while (sets->items[member] != member)
        member = sets->items[member] = sets->items[sets->items[member]];
    return member;
}

static inline void sets_join(Sets *sets, uint32_t left, uint32_t right) {
    uint32_t root = sets_find(sets, left);
    sets->items[sets_find(sets, right)] = root;
}
