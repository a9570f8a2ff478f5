// Rounds the solution that the arithmetic finds for a group, one variable after another.
#include "core/solver/theory/step_system.h"

// Keeps the restriction if the system stays possible with it.
static bool try_within(StepSystem *system, uint32_t variable, Interval interval, Number *solution) {
    uint32_t before = system->given.count;
    step_system_restrict(system, variable, interval);
    if (interval_contains(interval, solution[variable]) ||
        step_system_solve(system, NO_INDEX, solution) == SYSTEM_SOLVED)
        return true;
    system->given.count = before;
    return false;
}

static bool try_value(StepSystem *system, uint32_t variable, Number value, Number *solution) {
    End end = {END_INCLUDED, value};
    return interval_contains(system->theory->ranges[variable], value) &&
           try_within(system, variable, (Interval){end, end, false}, solution);
}

// The value that it had, else the plainest of its domain, else a round one near the solver's.
static void settle(StepSystem *system, uint32_t variable, Number before, Number *solution) {
    Number found = solution[variable], floor = number_floor(found), ten = number_of(10);
    Number tens = number_multiply(number_floor(number_divide(found, ten)), ten);
    bool is_small = number_is_whole(found) && found.numerator > -10 && found.numerator < 10;
    Number candidates[] = {before,
                           interval_pick(system->theory->ranges[variable]),
                           is_small ? found : tens,
                           number_add(tens, ten),
                           floor,
                           number_add(floor, number_of(1)),
                           found};
    for (size_t i = 0; i < COUNT_OF(candidates); i++)
        if (try_value(system, variable, candidates[i], solution))
            return;
}

bool group_solve(Theory *theory, const Group *group, const Trace *trace, uint32_t step,
                 Number *values) {
    enum { MOST_SETTLED = 24 };
    StepSystem system = step_system_at(theory, group, trace, step, NULL);
    Number *solution = ARENA_ARRAY(&system.arena, Number, theory->values->variables.count);
    bool solved = step_system_solve(&system, NO_INDEX, solution) == SYSTEM_SOLVED;
    for (uint32_t i = 0; solved && i < group->variables.count && i < MOST_SETTLED; i++)
        settle(&system, group->variables.items[i], values[group->variables.items[i]], solution);
    VEC_FOR_EACH (variable, &group->variables)
        values[*variable] = solution[*variable];
    step_system_free(&system);
    return solved;
}
