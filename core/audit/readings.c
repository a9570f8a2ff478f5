#include "core/audit/readings.h"

const char *reading_obstacle(const Clause *clause) {
    const ConditionedCall *call = clause_conditioned_call(clause);
    if (!call || call->filters.obstacle)
        return call ? call->filters.obstacle : NULL;
    const Filter *second = call->filters.second;
    return demand_is_choice(template_demand(call->expr.called)) &&
                   filter_speaks_of(second, OF_ACTIVATION) && filter_speaks_of(second, OF_TARGET)
               ? "a choice has no pair of events to compare"
               : NULL;
}

const char *reading_dispute(const Clause *clause) {
    const ConditionedCall *call = clause_conditioned_call(clause);
    if (!call || reading_obstacle(clause))
        return NULL;
    if (demand_is_choice(template_demand(call->expr.called)))
        return "tools disagree on conditions for Choice and Exclusive Choice; here the first tests "
               "both activities unless a second tests the second, and a window counts from the "
               "case's first event";
    if (!template_is_filtered(call->expr.called))
        return "tools disagree on conditions for Co-Existence and the Successions; here `A` is "
               "always the first activity and `T` the second, and each event that can pass its "
               "condition is an activation";
    const Filter *second = call->filters.second;
    return template_activation(call->expr.called) == 1 && second &&
                   !filter_speaks_of(second, OF_TARGET)
               ? "tools disagree on a Precedence whose second condition has no `T`; here `A` is "
                 "the second activity in both conditions"
               : NULL;
}
