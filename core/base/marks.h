// A set of small numbers that is emptied in constant time. Zero is the empty set.
#pragma once

#include "core/base/vec.h"

typedef struct {
    IndexVec stamps; // A number is marked while its stamp is `round` + 1.
    uint32_t round;
} Marks;

static inline bool marks_contain(const Marks *marks, uint32_t number) {
    return number < marks->stamps.count && marks->stamps.items[number] == marks->round + 1;
}

// False if it was marked already.
static inline bool marks_add(Marks *marks, uint32_t number) {
    VEC_EXTEND_TO(&marks->stamps, number + 1);
    if (marks->stamps.items[number] == marks->round + 1)
        return false;
    marks->stamps.items[number] = marks->round + 1;
    return true;
}

static inline void marks_add_all(Marks *marks, const IndexVec *numbers) {
    VEC_FOR_EACH (number, numbers)
        marks_add(marks, *number);
}

static inline void marks_clear(Marks *marks) {
    if (++marks->round == UINT32_MAX)
        marks->round = marks->stamps.count = 0;
}

static inline void marks_free(Marks *marks) {
    VEC_FREE(&marks->stamps);
}
