#include "core/logic/runs/runs.h"

#include "core/base/order.h"

uint32_t runs_flips_until(const IndexVec *pool, Runs runs, uint32_t step) {
    return COUNT_WHILE(i, runs.count, pool->items[runs.first + i] <= step);
}

void runs_put(IndexVec *pool, Runs *runs, uint32_t step, bool holds) {
    if (holds == (runs->initially != runs->count % 2))
        return;
    if (step == 0) {
        runs->initially = holds;
    } else if (runs->count && VEC_LAST(pool) == step) {
        pool->count--;
        runs->count--;
    } else {
        VEC_PUSH(pool, step);
        runs->count++;
    }
}

static uint32_t flip_or(const IndexVec *pool, Runs runs, uint32_t index, uint32_t beyond) {
    return index < runs.count ? pool->items[runs.first + index] : beyond;
}

Runs runs_and(IndexVec *pool, Runs left, Runs right) {
    if (left.count == 0)
        return left.initially ? right : left;
    if (right.count == 0)
        return right.initially ? left : right;
    Runs both = {.first = pool->count, .initially = left.initially && right.initially};
    for (uint32_t i = 0, j = 0; i < left.count || j < right.count;) {
        uint32_t a = flip_or(pool, left, i, UINT32_MAX), b = flip_or(pool, right, j, UINT32_MAX);
        i += a <= b;
        j += b <= a;
        runs_put(pool, &both, a < b ? a : b, left.initially != i % 2 && right.initially != j % 2);
    }
    return both;
}

// Steps from `start` until just before `end`.
typedef struct {
    int64_t start, end;
} Stretch;

// Between the flip before `index` and that at it.
static Stretch stretch_at(const IndexVec *pool, Runs runs, uint32_t index, uint32_t length) {
    return (Stretch){index ? pool->items[runs.first + index - 1] : 0,
                     flip_or(pool, runs, index, length)};
}

// The run of the set that has this step, or else an empty stretch at `otherwise`.
static Stretch run_around(const IndexVec *pool, Runs runs, int64_t step, int64_t otherwise,
                          uint32_t length) {
    if (step < 0 || step >= length)
        return (Stretch){otherwise, otherwise};
    uint32_t index = runs_flips_until(pool, runs, (uint32_t)step);
    return runs.initially != index % 2 ? stretch_at(pool, runs, index, length)
                                       : (Stretch){otherwise, otherwise};
}

// Neither end of a stretch is before that of the one added last.
static void add_stretch(IndexVec *pool, Runs *runs, Stretch stretch, uint32_t length) {
    bool reaches_the_end = runs->initially != runs->count % 2;
    int64_t start = larger(stretch.start, runs->count ? VEC_LAST(pool) : 0);
    if (reaches_the_end || start >= smaller(stretch.end, length))
        return;
    runs_put(pool, runs, (uint32_t)start, true);
    if (stretch.end < length)
        runs_put(pool, runs, (uint32_t)stretch.end, false);
}

// Each run of the goal reaches back through the run of `pass` before it, as far as the bounds
// allow.
Runs runs_until(IndexVec *pool, Runs pass, Runs goal, Bounds bounds, uint32_t length) {
    Runs result = {.first = pool->count};
    for (uint32_t index = !goal.initially; index <= goal.count; index += 2) {
        Stretch run = stretch_at(pool, goal, index, length);
        Stretch lead = run_around(pool, pass, run.start - 1, run.start, length);
        Stretch origins = {larger(lead.start - bounds.low, run.start - bounds.high),
                           run.end - bounds.low};
        add_stretch(pool, &result, origins, length);
    }
    return result;
}

Runs runs_since(IndexVec *pool, Runs pass, Runs goal, Bounds bounds, uint32_t length) {
    Runs result = {.first = pool->count};
    for (uint32_t index = !goal.initially; index <= goal.count; index += 2) {
        Stretch run = stretch_at(pool, goal, index, length);
        Stretch trail = run_around(pool, pass, run.end, run.end, length);
        Stretch origins = {run.start + bounds.low,
                           smaller(trail.end + bounds.low, run.end + bounds.high)};
        add_stretch(pool, &result, origins, length);
    }
    return result;
}
