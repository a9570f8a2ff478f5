// Sets of steps as runs, so that an operation costs what the changes cost, however long the trace.
#pragma once

#include "core/logic/formula.h"

// The set changes at each flip. The flips ascend, are above 0, and are kept in a shared pool.
typedef struct {
    uint32_t first, count; // In the pool.
    bool initially;        // Step 0 is in the set.
} Runs;

static inline Runs runs_constant(bool holds) {
    return (Runs){.initially = holds};
}

static inline Runs runs_not(Runs runs) {
    runs.initially = !runs.initially;
    return runs;
}

static inline bool runs_are(Runs runs, bool constant) {
    return runs.count == 0 && runs.initially == constant;
}

// How many flips there are up to and at this step.
uint32_t runs_flips_until(const IndexVec *pool, Runs runs, uint32_t step);

static inline bool runs_contain(const IndexVec *pool, Runs runs, uint32_t step) {
    return runs.initially != runs_flips_until(pool, runs, step) % 2;
}

// For building a set at the end of the pool: from this step on it is `holds`. Steps never descend.
void runs_put(IndexVec *pool, Runs *runs, uint32_t step, bool holds);

// These add their result to the pool. No operand has a flip at `length` or beyond.
Runs runs_and(IndexVec *pool, Runs left, Runs right);
Runs runs_until(IndexVec *pool, Runs pass, Runs goal, Bounds bounds, uint32_t length);
Runs runs_since(IndexVec *pool, Runs pass, Runs goal, Bounds bounds, uint32_t length);
