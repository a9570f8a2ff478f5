#include "core/solver/theory/step_system.h"

void step_system_restrict(StepSystem *system, uint32_t variable, Interval interval) {
    Linear sum = linear_variable(variable, &system->arena);
    if (interval.low.kind)
        VEC_PUSH(&system->given, (Inequality){sum, interval.low, false});
    if (interval.high.kind)
        VEC_PUSH(&system->given, (Inequality){sum, interval.high, true});
}

StepSystem step_system_at(Theory *theory, const Group *group, const Trace *trace, uint32_t step,
                          const Budget *budget) {
    StepSystem system = {.theory = theory, .budget = budget};
    VEC_FOR_EACH (variable, &group->variables)
        step_system_restrict(&system, *variable, theory->ranges[*variable]);
    VEC_FOR_EACH (index, &group->quantities) {
        const Quantity *quantity = &theory->values->quantities.items[*index];
        uint32_t cell = trace_cell(trace, step, quantity);
        if (cell > 0)
            VEC_PUSH(&system.facts, (Fact){quantity, cell - 1, true});
        if (cell < quantity->thresholds.count)
            VEC_PUSH(&system.facts, (Fact){quantity, cell, false});
    }
    return system;
}

void step_system_free(StepSystem *system) {
    VEC_FREE(&system->facts);
    VEC_FREE(&system->given);
    VEC_FREE(&system->needed);
    arena_free(&system->arena);
}

SystemAnswer step_system_solve(StepSystem *system, uint32_t except, Number *solution) {
    Theory *theory = system->theory;
    InequalityVec all = {0};
    for (uint32_t i = 0; i < system->facts.count; i++) {
        Fact fact = system->facts.items[i];
        Interval beside = quantity_cell(fact.quantity, fact.threshold + fact.holds);
        if (i != except)
            VEC_PUSH(&all, (Inequality){fact.quantity->sum, fact.holds ? beside.low : beside.high,
                                        !fact.holds});
    }
    VEC_APPEND(&all, system->given.items, system->given.count);
    VEC_EXTEND_TO(&system->needed, all.count);
    const Arithmetic *arithmetic = theory->values->arithmetic;
    if (!theory->lender->workspace)
        theory->lender->workspace = arithmetic->open();
    LinearSystem linear = {all.items, all.count, theory->whole, system->needed.items, solution};
    SystemAnswer answer = arithmetic->solve(theory->lender->workspace, linear, system->budget);
    VEC_FREE(&all);
    return answer;
}
