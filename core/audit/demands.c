#include "core/audit/demands.h"

#include "core/model/template_call.h"

enum { PAIRS_BETWEEN_BUDGET_CHECKS = 1 << 16 };

// One constraint before one case.
typedef struct {
    Demands *demands;
    const Case *run;
    const Expr *call;
    const Filters *filters;
    Demand demand;
    uint32_t subject; // The argument that conditions call `A`.
    IndexVec *culprits;
    bool is_unsure; // A table has no value for one of its activities.
    uint32_t pairs; // Tested so far.
} Hearing;

// Positions in a list of steps.
typedef struct {
    uint32_t first, end;
} Stretch;

void demands_free(Demands *demands) {
    sieve_free(&demands->sieve);
    VEC_FREE(&demands->events[0]);
    VEC_FREE(&demands->events[1]);
}

static bool is_choice(Demand demand) {
    return demand == DEMAND_EITHER || demand == DEMAND_ONE_OF;
}

static bool is_relation(Demand demand) {
    return demand >= DEMAND_ANYWHERE;
}

static bool speaks_of(const Filter *filter, Owner owner) {
    return filter && filter->owners >> owner & 1;
}

const char *demands_obstacle(const Clause *clause) {
    const ConditionedCall *call = clause_conditioned_call(clause);
    if (!call || call->filters.obstacle)
        return call ? call->filters.obstacle : NULL;
    const Filter *second = call->filters.second;
    return is_choice(template_demand(call->expr.called)) && speaks_of(second, OF_ACTIVATION) &&
                   speaks_of(second, OF_TARGET)
               ? "a choice has no pair of events to compare"
               : NULL;
}

const char *demands_reading(const Clause *clause) {
    const ConditionedCall *call = clause_conditioned_call(clause);
    if (!call || demands_obstacle(clause))
        return NULL;
    if (is_choice(template_demand(call->expr.called)))
        return "tools disagree on conditions for Choice and Exclusive Choice; here the first tests "
               "both activities unless a second tests the second, and a window counts from the "
               "case's first event";
    if (!template_is_filtered(call->expr.called))
        return "tools disagree on conditions for Co-Existence and the Successions; here `A` is "
               "always the first activity and `T` the second, and each event that can pass its "
               "condition is an activation";
    const Filter *second = call->filters.second;
    return template_activation(call->expr.called) == 1 && second && !speaks_of(second, OF_TARGET)
               ? "tools disagree on a Precedence whose second condition has no `T`; here `A` is "
                 "the second activity in both conditions"
               : NULL;
}

static Moment time_at(Hearing *hearing, uint32_t step) {
    const Event *event = &hearing->run->events[step];
    if (event->time != NO_MOMENT)
        return event->time;
    log_fail(hearing->demands->sieve.fault, event->line,
             "this event has no time, which a constraint's time window needs");
    return 0;
}

static bool is_within(Hearing *hearing, const TimeWindow *window, uint32_t from, uint32_t to) {
    Moment distance = llabs(time_at(hearing, to) - time_at(hearing, from));
    return window->least <= distance && distance <= window->most;
}

// The windows that measure from the start of the case.
static bool is_timely(Hearing *hearing, const char *activity, uint32_t step) {
    for (uint32_t i = 0; i < hearing->filters->window_count; i++) {
        const TimeWindow *window = &hearing->filters->windows[i];
        bool applies = window->activity ? strcmp(window->activity, activity) == 0
                                        : !is_relation(hearing->demand);
        if (applies && !is_within(hearing, window, 0, step))
            return false;
    }
    return true;
}

static bool passes_alone(Hearing *hearing, uint32_t argument, uint32_t step) {
    Sieve *sieve = &hearing->demands->sieve;
    const Filter *first = hearing->filters->first, *second = hearing->filters->second;
    if (argument == hearing->subject)
        return sieve_test(sieve, first, step, step) == TRUTH_TRUE;
    if (is_choice(hearing->demand))
        return sieve_test(sieve, second ? second : first, step, step) == TRUTH_TRUE;
    return sieve_test(sieve, second, NO_INDEX, step) != TRUTH_FALSE;
}

static void gather(Hearing *hearing, uint32_t argument) {
    const Transcript *transcript = hearing->demands->sieve.transcript;
    const Expr *activities = hearing->call->operands[argument];
    IndexVec *events = &hearing->demands->events[argument];
    events->count = 0;
    for (uint32_t i = 0; i < activity_count(activities); i++) {
        const Symbol *activity =
            &transcript->bindings->spec->symbols.items[activity_at(activities, i)->symbol];
        const uint64_t *row = trace_row(transcript->holds, activity->atom);
        hearing->is_unsure |= transcript->open && trace_mentions(transcript->open, activity->atom);
        for (uint32_t word = 0; word < transcript->holds->words; word++) {
            for (uint64_t bits = row[word]; bits; bits &= bits - 1) {
                uint32_t step = word * 64 + (uint32_t)__builtin_ctzll(bits);
                if (passes_alone(hearing, argument, step) &&
                    is_timely(hearing, activity->name, step))
                    VEC_PUSH(events, step);
            }
        }
    }
    if (activity_count(activities) > 1)
        indices_make_set(events);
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
    const IndexVec *a = &hearing->demands->events[0], *b = &hearing->demands->events[1];
    uint32_t times = hearing->call->times, end = hearing->run->count;
    switch (hearing->demand) {
    case DEMAND_AT_LEAST: return a->count >= times || blame(hearing, end);
    case DEMAND_FEWER: return has_at_most(hearing, a, times - 1);
    case DEMAND_EXACTLY:
        return a->count < times ? blame(hearing, end) : has_at_most(hearing, a, times);
    case DEMAND_FIRST: return (a->count && a->items[0] == 0) || blame(hearing, 0);
    case DEMAND_LAST: return (a->count && VEC_LAST(a) == end - 1) || blame(hearing, end - 1);
    default:
        if (hearing->demand == DEMAND_ONE_OF && a->count && b->count)
            return blame(hearing, a->items[0] > b->items[0] ? a->items[0] : b->items[0]);
        return a->count || b->count || blame(hearing, end);
    }
}

// How many of the ascending steps come before this one.
static uint32_t count_before(const IndexVec *steps, uint32_t step) {
    uint32_t low = 0, high = steps->count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        *(steps->items[middle] < step ? &low : &high) = middle + (steps->items[middle] < step);
    }
    return low;
}

// The steps in which an activation looks for a target, as the template's formula has it.
static Stretch reach_of(const Hearing *hearing, uint32_t argument, uint32_t position) {
    const IndexVec *own = &hearing->demands->events[argument];
    uint32_t step = own->items[position], end = hearing->run->count;
    bool looks_ahead = argument == 0;
    switch (hearing->demand) {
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

static bool are_related(Hearing *hearing, uint32_t subject, uint32_t target) {
    const Filters *filters = hearing->filters;
    for (uint32_t i = 0; i < filters->window_count; i++)
        if (!filters->windows[i].activity &&
            !is_within(hearing, &filters->windows[i], subject, target))
            return false;
    return !speaks_of(filters->second, OF_ACTIVATION) ||
           sieve_test(&hearing->demands->sieve, filters->second, subject, target) == TRUTH_TRUE;
}

static bool may_go_on(Hearing *hearing) {
    LogFault *fault = hearing->demands->sieve.fault;
    if (++hearing->pairs % PAIRS_BETWEEN_BUDGET_CHECKS == 0 &&
        budget_exhausted(hearing->demands->budget))
        log_fail(fault, 0, "replaying was interrupted");
    return fault->cause.length == 0;
}

// The nearest in the direction in which the argument looks, or NO_INDEX.
static uint32_t find_partner(Hearing *hearing, uint32_t argument, uint32_t position) {
    const IndexVec *others = &hearing->demands->events[1 - argument];
    uint32_t step = hearing->demands->events[argument].items[position];
    Stretch reach = reach_of(hearing, argument, position);
    uint32_t first = count_before(others, reach.first), end = count_before(others, reach.end);
    for (uint32_t i = first; i < end && may_go_on(hearing); i++) {
        uint32_t other = others->items[argument == 0 ? i : end - 1 - (i - first)];
        if (argument == hearing->subject ? are_related(hearing, step, other)
                                         : are_related(hearing, other, step))
            return other;
    }
    return NO_INDEX;
}

// Of two events that must not go together, the later is at fault.
static bool meets_relation(Hearing *hearing, uint32_t argument) {
    const IndexVec *activations = &hearing->demands->events[argument];
    bool wants_partner = hearing->demand < DEMAND_NONE_ANYWHERE, holds = true;
    for (uint32_t i = 0; i < activations->count && (holds || hearing->culprits); i++) {
        uint32_t step = activations->items[i], partner = find_partner(hearing, argument, i);
        if (wants_partner != (partner != NO_INDEX))
            holds = blame(hearing, wants_partner || step > partner ? step : partner);
    }
    return holds;
}

static Decree hear(Hearing *hearing) {
    const Template *called = hearing->call->called;
    for (uint32_t argument = 0; argument < called->arity; argument++)
        gather(hearing, argument);
    bool holds = is_relation(hearing->demand) || meets_count(hearing), is_activated = false;
    for (uint32_t argument = 0; argument < called->arity; argument++) {
        if (hearing->demands->events[argument].count && template_activated_by(called, argument)) {
            is_activated = true;
            holds &= meets_relation(hearing, argument);
        }
    }
    return (Decree){hearing->is_unsure ? TRUTH_OPEN
                    : holds            ? TRUTH_TRUE
                                       : TRUTH_FALSE,
                    is_activated};
}

Decree demands_judge(Demands *demands, const Clause *clause, IndexVec *culprits) {
    static const Filters NONE = {0};
    if (demands_obstacle(clause))
        return (Decree){TRUTH_OPEN, false};
    const ConditionedCall *conditioned = clause_conditioned_call(clause);
    const Expr *call = clause_template(clause);
    bool is_negated = call != clause->expr;
    Hearing hearing = {.demands = demands,
                       .run = demands->sieve.transcript->run,
                       .call = call,
                       .filters = conditioned ? &conditioned->filters : &NONE,
                       .demand = template_demand(call->called),
                       .subject = template_activation(call->called),
                       .culprits = is_negated ? NULL : culprits};
    demands->sieve.attributes = hearing.filters->attributes;
    Decree decree = hear(&hearing);
    if (is_negated && decree.holds == TRUTH_TRUE && culprits)
        VEC_PUSH(culprits, hearing.run->count);
    return is_negated ? (Decree){TRUTH_TRUE - decree.holds, false} : decree;
}
