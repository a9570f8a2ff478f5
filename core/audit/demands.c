#include "core/audit/demands.h"

#include "core/audit/readings.h"
#include "core/base/order.h"

enum { PAIRS_BETWEEN_BUDGET_CHECKS = 1 << 16, FEW_STEPS = 64 };

// One constraint before one case.
typedef struct {
    Demands *demands;
    const Charge *charge;
    const Case *run;
    const IndexVec *events[2]; // By argument.
    IndexVec *culprits;
} Hearing;

// Of steps, without the end.
typedef struct {
    uint32_t first, end;
} Stretch;

static bool relates_events(const Filters *filters) {
    for (uint32_t i = 0; i < filters->window_count; i++)
        if (!filters->windows[i].activity)
            return true;
    return filter_speaks_of(filters->second, OF_ACTIVATION);
}

static Charge charge_of(EventPools *pools, const Clause *clause) {
    const Expr *call = clause_template(clause);
    const ConditionedCall *conditioned = clause_conditioned_call(clause);
    Charge charge = {.times = call->times,
                     .demand = template_demand(call->called),
                     .subject = (uint8_t)template_activation(call->called),
                     .is_negated = call != clause->expr,
                     .is_hindered = reading_obstacle(clause) != NULL};
    if (charge.is_hindered)
        return charge;
    if (conditioned && relates_events(&conditioned->filters))
        charge.pairing = &conditioned->filters;
    for (uint32_t argument = 0; argument < 2; argument++) {
        charge.pools[argument] = pools_add(pools, clause, argument % call->count);
        charge.activates[argument] = template_activated_by(call->called, argument);
    }
    return charge;
}

Demands demands_make(Transcript *transcript, const Budget *budget) {
    const Spec *spec = transcript->bindings->spec;
    Demands demands = {.pools.sieve.transcript = transcript, .budget = budget};
    for (uint32_t i = 0; spec_is_declare(spec) && i < spec->clauses.count; i++)
        VEC_PUSH(&demands.charges, charge_of(&demands.pools, &spec->clauses.items[i]));
    return demands;
}

void demands_free(Demands *demands) {
    pools_free(&demands->pools);
    VEC_FREE(&demands->charges);
}

// Returns false.
static bool blame(Hearing *hearing, uint32_t step) {
    if (hearing->culprits)
        VEC_PUSH(hearing->culprits, step);
    return false;
}

static bool has_at_most(Hearing *hearing, const IndexVec *events, uint32_t most) {
    for (uint32_t i = most; i < events->count; i++)
        blame(hearing, events->items[i]);
    return events->count <= most;
}

static bool meets_count(Hearing *hearing) {
    const IndexVec *a = hearing->events[0], *b = hearing->events[1];
    uint32_t times = hearing->charge->times, end = hearing->run->count;
    switch (hearing->charge->demand) {
    case DEMAND_AT_LEAST: return a->count >= times || blame(hearing, end);
    case DEMAND_FEWER: return has_at_most(hearing, a, times - 1);
    case DEMAND_EXACTLY:
        return a->count < times ? blame(hearing, end) : has_at_most(hearing, a, times);
    case DEMAND_FIRST: return (a->count && a->items[0] == 0) || blame(hearing, 0);
    case DEMAND_LAST: return (a->count && VEC_LAST(a) == end - 1) || blame(hearing, end - 1);
    default:
        if (hearing->charge->demand == DEMAND_ONE_OF && a->count && b->count)
            return blame(hearing, a->items[0] > b->items[0] ? a->items[0] : b->items[0]);
        return a->count || b->count || blame(hearing, end);
    }
}

// How many of the ascending steps come before this one.
static uint32_t count_before(const IndexVec *steps, uint32_t step) {
    if (steps->count == 0 || step > VEC_LAST(steps))
        return steps->count;
    uint32_t low = 0;
    for (uint32_t size = steps->count; size > 1; size -= size / 2)
        low += steps->items[low + size / 2 - 1] < step ? size / 2 : 0;
    return low;
}

// The steps in which an activation looks for a target, as the template's formula has it.
static Stretch reach_of(const Hearing *hearing, uint32_t argument, uint32_t position) {
    const IndexVec *own = hearing->events[argument];
    uint32_t step = own->items[position], end = hearing->run->count;
    bool looks_ahead = argument == 0;
    switch (hearing->charge->demand) {
    case DEMAND_BEYOND: return looks_ahead ? (Stretch){step, end} : (Stretch){0, step + 1};
    case DEMAND_NONE_BEYOND: return looks_ahead ? (Stretch){step + 1, end} : (Stretch){0, step};
    case DEMAND_IN_TURN:
        if (!looks_ahead)
            return (Stretch){position ? own->items[position - 1] + 1 : 0, step + 1};
        return (Stretch){step + 1, position + 1 < own->count ? own->items[position + 1] + 1 : end};
    case DEMAND_ADJACENT:
    case DEMAND_NONE_ADJACENT:
        return looks_ahead ? (Stretch){step + 1, step + 2} : (Stretch){step - (step > 0), step};
    default: return (Stretch){0, end};
    }
}

// The first step of the stretch that is more than `distance` after the given one, or else its end.
static uint32_t first_beyond(const Case *run, Stretch stretch, uint32_t step, Moment distance) {
    if (stretch.first >= stretch.end)
        return stretch.end;
    const Event *events = run->events + stretch.first;
    return stretch.first + COUNT_WHILE(i, stretch.end - stretch.first,
                                       events[i].time - run->events[step].time <= distance);
}

// Without this, one long run would cost the square of its length.
static Stretch narrow_by_time(Hearing *hearing, Stretch reach, uint32_t step) {
    const Filters *filters = hearing->charge->pairing;
    for (uint32_t i = 0; i < filters->window_count; i++) {
        const TimeWindow *window = &filters->windows[i];
        if (window->activity || !sieve_is_in_order(&hearing->demands->pools.sieve))
            continue;
        Moment earliest = reach.first >= step ? window->least : -window->most;
        Moment latest = reach.end <= step + 1 ? -window->least : window->most;
        reach.first = first_beyond(hearing->run, reach, step, earliest - 1);
        reach.end = first_beyond(hearing->run, reach, step, latest);
    }
    return reach;
}

static bool are_related(Hearing *hearing, uint32_t subject, uint32_t target) {
    const Filters *filters = hearing->charge->pairing;
    Sieve *sieve = &hearing->demands->pools.sieve;
    for (uint32_t i = 0; i < filters->window_count; i++)
        if (!filters->windows[i].activity &&
            !sieve_is_within(sieve, &filters->windows[i], subject, target))
            return false;
    return sieve_test(sieve, filters->second, subject, target) == TRUTH_TRUE;
}

static bool may_go_on(Demands *demands) {
    LogFault *fault = demands->pools.sieve.fault;
    if (++demands->pairs % PAIRS_BETWEEN_BUDGET_CHECKS == 0 && budget_exhausted(demands->budget))
        log_fail(fault, 0, "replaying was interrupted");
    return fault->cause.length == 0;
}

// The nearest in the direction in which the argument looks, or NO_INDEX.
static uint32_t find_partner(Hearing *hearing, uint32_t argument, uint32_t position) {
    const Charge *charge = hearing->charge;
    const IndexVec *others = hearing->events[1 - argument];
    uint32_t step = hearing->events[argument]->items[position];
    Stretch reach = reach_of(hearing, argument, position);
    reach.end = reach.end < hearing->run->count ? reach.end : hearing->run->count;
    if (charge->pairing && others->count > FEW_STEPS)
        reach = narrow_by_time(hearing, reach, step);
    uint32_t first = count_before(others, reach.first), end = count_before(others, reach.end);
    for (uint32_t i = first; i < end && may_go_on(hearing->demands); i++) {
        uint32_t other = others->items[argument == 0 ? i : end - 1 - (i - first)];
        if (!charge->pairing || (argument == charge->subject ? are_related(hearing, step, other)
                                                             : are_related(hearing, other, step)))
            return other;
    }
    return NO_INDEX;
}

// Of two events that must not go together, the later is at fault.
static bool meets_relation(Hearing *hearing, uint32_t argument) {
    const IndexVec *activations = hearing->events[argument];
    bool wants_partner = hearing->charge->demand < DEMAND_NONE_ANYWHERE, holds = true;
    if (hearing->events[1 - argument]->count == 0 && !hearing->culprits)
        return !wants_partner;
    for (uint32_t i = 0; i < activations->count && (holds || hearing->culprits); i++) {
        uint32_t step = activations->items[i], partner = find_partner(hearing, argument, i);
        if (wants_partner != (partner != NO_INDEX))
            holds = blame(hearing, wants_partner || step > partner ? step : partner);
    }
    return holds;
}

static Decree hear(Hearing *hearing) {
    const Charge *charge = hearing->charge;
    bool is_unsure = false, is_activated = false;
    for (uint32_t argument = 0; argument < 2; argument++) {
        const EventPool *pool = pools_get(&hearing->demands->pools, charge->pools[argument]);
        hearing->events[argument] = &pool->steps;
        is_unsure |= pool->is_unsure;
    }
    bool holds = demand_is_relation(charge->demand) || meets_count(hearing);
    for (uint32_t argument = 0; argument < 2; argument++) {
        if (charge->activates[argument] && hearing->events[argument]->count) {
            is_activated = true;
            holds &= meets_relation(hearing, argument);
        }
    }
    return (Decree){is_unsure ? TRUTH_OPEN : holds ? TRUTH_TRUE : TRUTH_FALSE, is_activated};
}

Decree demands_judge(Demands *demands, uint32_t clause, IndexVec *culprits) {
    const Charge *charge = &demands->charges.items[clause];
    if (charge->is_hindered)
        return (Decree){TRUTH_OPEN, false};
    Hearing hearing = {demands, charge, demands->pools.sieve.transcript->run,
                       .culprits = charge->is_negated ? NULL : culprits};
    Decree decree = hear(&hearing);
    if (charge->is_negated && decree.holds == TRUTH_TRUE && culprits)
        VEC_PUSH(culprits, hearing.run->count);
    return charge->is_negated ? (Decree){TRUTH_TRUE - decree.holds, false} : decree;
}
