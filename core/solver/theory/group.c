#include "core/solver/theory/group.h"

#include "core/logic/steps.h"

static void gather(const Values *values, Group *group, Marks *variables, Marks *quantities) {
    for (uint32_t next = 0; next < group->variables.count; next++) {
        VEC_FOR_EACH (index, &values->variables.items[group->variables.items[next]].quantities) {
            if (!marks_add(quantities, *index))
                continue;
            VEC_PUSH(&group->quantities, *index);
            Linear sum = values->quantities.items[*index].sum;
            for (uint32_t i = 0; i < sum.count; i++)
                if (marks_add(variables, sum.summands[i].variable))
                    VEC_PUSH(&group->variables, sum.summands[i].variable);
        }
    }
    indices_make_set(&group->variables);
}

void groups_find(Theory *theory) {
    Marks variables = {0}, quantities = {0};
    VEC_FOR_EACH (quantity, &theory->values->quantities) {
        uint32_t first = quantity->sum.summands[0].variable;
        if (quantity->sum.count == 1 || !marks_add(&variables, first))
            continue;
        Group group = {0};
        VEC_PUSH(&group.variables, first);
        gather(theory->values, &group, &variables, &quantities);
        VEC_PUSH(&theory->groups, group);
    }
    marks_free(&variables);
    marks_free(&quantities);
}

// A threshold, and whether it holds.
typedef struct {
    const Quantity *quantity;
    uint32_t threshold;
    bool holds;
} Fact;

// What one step says of a group.
typedef struct {
    Theory *theory;
    const Budget *budget;
    Vec(Fact) facts;
    InequalityVec given; // The domains, and any values that were chosen.
    Vec(bool) needed;    // By fact, after a refutation.
    Arena arena;
} Situation;

static void require_within(Situation *situation, uint32_t variable, Interval interval) {
    Linear sum = linear_variable(variable, &situation->arena);
    if (interval.low.kind)
        VEC_PUSH(&situation->given, (Inequality){sum, interval.low, false});
    if (interval.high.kind)
        VEC_PUSH(&situation->given, (Inequality){sum, interval.high, true});
}

static Situation situation_at(Theory *theory, const Group *group, const Trace *trace, uint32_t step,
                              const Budget *budget) {
    Situation situation = {.theory = theory, .budget = budget};
    VEC_FOR_EACH (variable, &group->variables)
        require_within(&situation, *variable, theory->ranges[*variable]);
    VEC_FOR_EACH (index, &group->quantities) {
        const Quantity *quantity = &theory->values->quantities.items[*index];
        uint32_t cell = trace_cell(trace, step, quantity);
        if (cell > 0)
            VEC_PUSH(&situation.facts, (Fact){quantity, cell - 1, true});
        if (cell < quantity->thresholds.count)
            VEC_PUSH(&situation.facts, (Fact){quantity, cell, false});
    }
    return situation;
}

static void situation_free(Situation *situation) {
    VEC_FREE(&situation->facts);
    VEC_FREE(&situation->given);
    VEC_FREE(&situation->needed);
    arena_free(&situation->arena);
}

// Leaves out the fact `except`, unless that is NO_INDEX.
static SystemAnswer solve(Situation *situation, uint32_t except, Number *solution) {
    Theory *theory = situation->theory;
    InequalityVec all = {0};
    for (uint32_t i = 0; i < situation->facts.count; i++) {
        Fact fact = situation->facts.items[i];
        Interval beside = quantity_cell(fact.quantity, fact.threshold + fact.holds);
        if (i != except)
            VEC_PUSH(&all, (Inequality){fact.quantity->sum, fact.holds ? beside.low : beside.high,
                                        !fact.holds});
    }
    VEC_APPEND(&all, situation->given.items, situation->given.count);
    VEC_EXTEND_TO(&situation->needed, all.count);
    const Arithmetic *arithmetic = theory->values->arithmetic;
    if (!theory->lender->workspace)
        theory->lender->workspace = arithmetic->open();
    LinearSystem system = {all.items, all.count, theory->whole, situation->needed.items, solution};
    SystemAnswer answer = arithmetic->solve(theory->lender->workspace, system, situation->budget);
    VEC_FREE(&all);
    return answer;
}

// Moves a fact's threshold outwards for as long as the facts stay impossible.
static void loosen(Situation *situation, Fact *fact) {
    uint32_t start = fact->threshold, reached = 0;
    uint32_t most = fact->holds ? start : fact->quantity->thresholds.count - 1 - start;
    while (reached < most) {
        uint32_t tried = most - (most - reached) / 2;
        fact->threshold = fact->holds ? start - tried : start + tried;
        if (solve(situation, NO_INDEX, NULL) == SYSTEM_REFUTED)
            reached = tried;
        else
            most = tried - 1;
    }
    fact->threshold = fact->holds ? start - reached : start + reached;
}

// The facts were just refuted. The fewer and looser those that are blamed, the more traces the
// invariant rules out.
static void learn(Situation *situation) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < situation->facts.count; i++)
        if (situation->needed.items[i])
            situation->facts.items[kept++] = situation->facts.items[i];
    situation->facts.count = kept;
    for (uint32_t i = kept; i-- > 0;) {
        if (solve(situation, i, NULL) == SYSTEM_REFUTED) {
            Fact last = VEC_POP(&situation->facts);
            situation->facts.items[i] = last;
        }
    }
    FormulaVec literals = {0};
    VEC_FOR_EACH (fact, &situation->facts) {
        loosen(situation, fact);
        VEC_PUSH(&literals,
                 theory_literal(situation->theory, fact->quantity, fact->threshold, !fact->holds));
    }
    indices_make_set(&literals);
    theory_require_any(situation->theory, literals.items, literals.count);
    VEC_FREE(&literals);
}

static Answer check_step(Theory *theory, Group *group, const Trace *trace, uint32_t step,
                         const Budget *budget) {
    Text cells = {0};
    VEC_FOR_EACH (index, &group->quantities)
        text_format(&cells, "%u,",
                    trace_cell(trace, step, &theory->values->quantities.items[*index]));
    SystemAnswer answer = SYSTEM_SOLVED;
    if (string_table_find(&group->possible, cells.bytes, cells.length) == NO_INDEX) {
        Situation situation = situation_at(theory, group, trace, step, budget);
        answer = solve(&situation, NO_INDEX, NULL);
        if (answer == SYSTEM_SOLVED)
            string_table_intern(&group->possible, cells.bytes, cells.length);
        else if (answer == SYSTEM_REFUTED)
            learn(&situation);
        situation_free(&situation);
    }
    text_free(&cells);
    return answer == SYSTEM_SOLVED    ? ANSWER_SAT
           : answer == SYSTEM_REFUTED ? ANSWER_UNSAT
                                      : ANSWER_UNKNOWN;
}

Answer group_check(Theory *theory, Group *group, const Trace *trace, const Budget *budget) {
    uint64_t *changes = allocate_zeroed(trace->words, sizeof *changes);
    VEC_FOR_EACH (index, &group->quantities)
        trace_mark_changes(trace, &theory->values->quantities.items[*index], changes);
    Answer answer = ANSWER_SAT;
    for (uint32_t step = 0; step < trace->length && answer == ANSWER_SAT; step++)
        if (steps_contain(changes, step))
            answer = check_step(theory, group, trace, step, budget);
    free(changes);
    return answer;
}

// Keeps the restriction if the situation stays possible with it.
static bool try_within(Situation *situation, uint32_t variable, Interval interval,
                       Number *solution) {
    uint32_t before = situation->given.count;
    require_within(situation, variable, interval);
    if (interval_contains(interval, solution[variable]) ||
        solve(situation, NO_INDEX, solution) == SYSTEM_SOLVED)
        return true;
    situation->given.count = before;
    return false;
}

static bool try_value(Situation *situation, uint32_t variable, Number value, Number *solution) {
    End end = {END_INCLUDED, value};
    return interval_contains(situation->theory->ranges[variable], value) &&
           try_within(situation, variable, (Interval){end, end, false}, solution);
}

// The value that it had, else the plainest of its domain, else a round one near the solver's.
static void settle(Situation *situation, uint32_t variable, Number before, Number *solution) {
    Number found = solution[variable], floor = number_floor(found), ten = number_of(10);
    Number tens = number_multiply(number_floor(number_divide(found, ten)), ten);
    bool is_small = number_is_whole(found) && found.numerator > -10 && found.numerator < 10;
    Number candidates[] = {before,
                           interval_pick(situation->theory->ranges[variable]),
                           is_small ? found : tens,
                           number_add(tens, ten),
                           floor,
                           number_add(floor, number_of(1)),
                           found};
    for (size_t i = 0; i < COUNT_OF(candidates); i++)
        if (try_value(situation, variable, candidates[i], solution))
            return;
}

bool group_solve(Theory *theory, const Group *group, const Trace *trace, uint32_t step,
                 Number *values) {
    enum { MOST_SETTLED = 24 };
    Situation situation = situation_at(theory, group, trace, step, NULL);
    Number *solution = ARENA_ARRAY(&situation.arena, Number, theory->values->variables.count);
    bool solved = solve(&situation, NO_INDEX, solution) == SYSTEM_SOLVED;
    for (uint32_t i = 0; solved && i < group->variables.count && i < MOST_SETTLED; i++)
        settle(&situation, group->variables.items[i], values[group->variables.items[i]], solution);
    VEC_FOR_EACH (variable, &group->variables)
        values[*variable] = solution[*variable];
    situation_free(&situation);
    return solved;
}
