#include "core/solver/theory/group.h"

#include "core/logic/steps.h"
#include "core/solver/theory/step_system.h"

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

// Moves a fact's threshold outwards for as long as the facts stay impossible.
static void loosen(StepSystem *system, Fact *fact) {
    uint32_t start = fact->threshold, reached = 0;
    uint32_t most = fact->holds ? start : fact->quantity->thresholds.count - 1 - start;
    while (reached < most) {
        uint32_t tried = most - (most - reached) / 2;
        fact->threshold = fact->holds ? start - tried : start + tried;
        if (step_system_solve(system, NO_INDEX, NULL) == SYSTEM_REFUTED)
            reached = tried;
        else
            most = tried - 1;
    }
    fact->threshold = fact->holds ? start - reached : start + reached;
}

// The facts were just refuted. The fewer and looser those that are blamed, the more traces the
// invariant rules out.
static void learn(StepSystem *system) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < system->facts.count; i++)
        if (system->needed.items[i])
            system->facts.items[kept++] = system->facts.items[i];
    system->facts.count = kept;
    for (uint32_t i = kept; i-- > 0;) {
        if (step_system_solve(system, i, NULL) == SYSTEM_REFUTED) {
            Fact last = VEC_POP(&system->facts);
            system->facts.items[i] = last;
        }
    }
    FormulaVec literals = {0};
    VEC_FOR_EACH (fact, &system->facts) {
        loosen(system, fact);
        VEC_PUSH(&literals,
                 theory_literal(system->theory, fact->quantity, fact->threshold, !fact->holds));
    }
    indices_make_set(&literals);
    theory_require_any(system->theory, literals.items, literals.count);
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
        StepSystem system = step_system_at(theory, group, trace, step, budget);
        answer = step_system_solve(&system, NO_INDEX, NULL);
        if (answer == SYSTEM_SOLVED)
            string_table_intern(&group->possible, cells.bytes, cells.length);
        else if (answer == SYSTEM_REFUTED)
            learn(&system);
        step_system_free(&system);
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
