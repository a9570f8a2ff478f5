#include "core/solver/timed/schedule.h"

enum { ORDERS_PER_WORK = 8 };

void schedule_free(Schedule *schedule) {
    VEC_FREE(&schedule->causes);
    VEC_FREE(&schedule->visitor);
    VEC_FREE(&schedule->cycle);
}

static bool postpone(Schedule *schedule, Circuit *circuit, const IndexVec *orders) {
    bool moved = false;
    VEC_FOR_EACH (order, orders) {
        const Gate *gate = &circuit->gates.items[*order];
        int64_t excess = circuit_time(circuit, gate->from) - circuit_time(circuit, gate->to);
        if (excess > 0) {
            circuit->times.items[gate->to.variable] += excess;
            schedule->causes.items[gate->to.variable] = *order;
            moved = true;
        }
    }
    circuit->sat.effort->work += (orders->count + circuit->times.count) / ORDERS_PER_WORK;
    return moved;
}

// A variable that nothing has moved is held by the first step, which is GATE_TRUE's `from`.
static uint32_t held_by(const Schedule *schedule, const Circuit *circuit, uint32_t variable) {
    return circuit->gates.items[schedule->causes.items[variable]].from.variable;
}

// A variable on a cycle of causes, or NO_INDEX. Around such a cycle, time would have to grow.
static uint32_t find_cycle(Schedule *schedule, const Circuit *circuit) {
    schedule->visitor.count = 0;
    VEC_EXTEND_TO(&schedule->visitor, circuit->times.count);
    uint32_t *visitor = schedule->visitor.items;
    if (schedule->causes.items[FIRST_STEP] == GATE_TRUE)
        visitor[FIRST_STEP] = NO_INDEX;
    for (uint32_t start = 0; start < circuit->times.count; start++) {
        uint32_t variable = start;
        for (; !visitor[variable]; variable = held_by(schedule, circuit, variable))
            visitor[variable] = start + 1;
        if (visitor[variable] == start + 1)
            return variable;
    }
    return NO_INDEX;
}

bool schedule_solve(Schedule *schedule, Circuit *circuit, const IndexVec *orders) {
    memset(circuit->times.items, 0, circuit->times.count * sizeof *circuit->times.items);
    schedule->causes.count = schedule->cycle.count = 0;
    VEC_EXTEND_TO(&schedule->causes, circuit->times.count);
    while (postpone(schedule, circuit, orders)) {
        uint32_t start = find_cycle(schedule, circuit), variable = start;
        if (start == NO_INDEX)
            continue;
        do {
            VEC_PUSH(&schedule->cycle, schedule->causes.items[variable]);
            variable = held_by(schedule, circuit, variable);
        } while (variable != start);
        return false;
    }
    return true;
}
