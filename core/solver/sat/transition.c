#include "core/solver/sat/transition.h"

void transition_init(Transition *system, Problem *problem, Effort *effort) {
    *system = (Transition){.problem = problem};
    sat_init(&system->sat, effort);
    step_init(&system->step, problem, &system->sat, VARIABLE_SHUNNED);
    VEC_FOR_EACH (axiom, &problem->axioms)
        step_require(&system->step, LITERAL_TRUE, LITERAL_TRUE, *axiom);
}

void transition_free(Transition *system) {
    step_free(&system->step);
    sat_free(&system->sat);
    int_map_free(&system->selectors);
    VEC_FREE(&system->invariant_literals);
    VEC_FREE(&system->temporal);
    VEC_FREE(&system->assumed);
    VEC_FREE(&system->literals);
    marks_free(&system->failed);
    marks_free(&system->priced);
    marks_free(&system->justified);
    marks_free(&system->obliged);
    VEC_FREE(&system->prices);
}

// An invariant has one literal for a state and its successor, so it never has to travel.
static Literal selector_of(Transition *system, Obligation invariant) {
    Literal selector = int_map_get(&system->selectors, invariant);
    if (selector == NO_LITERAL) {
        selector = sat_variable(&system->sat, VARIABLE_IMPLIED);
        int_map_put(&system->selectors, invariant, selector);
        step_require(&system->step, selector, LITERAL_TRUE, obligation_term(invariant));
    }
    return selector;
}

static void note_if_temporal(Transition *system, Term term) {
    if (term_is_temporal(system->problem->terms, term))
        VEC_PUSH(&system->temporal, term);
}

void transition_begin(Transition *system) {
    system->invariant_literals.count = system->temporal.count = 0;
    VEC_FOR_EACH (axiom, &system->problem->axioms)
        note_if_temporal(system, *axiom);
    VEC_FOR_EACH (invariant, &system->problem->invariants) {
        VEC_PUSH(&system->invariant_literals, selector_of(system, *invariant));
        note_if_temporal(system, obligation_term(*invariant));
    }
}

Literal transition_new_condition(Transition *system) {
    Literal condition = sat_variable(&system->sat, VARIABLE_IMPLIED);
    SAT_ADD(&system->sat, literal_not(condition), literal_not(system->step.tail));
    return condition;
}

void transition_block(Transition *system, Literal condition, const Obligations *cube) {
    LiteralVec *clause = &system->literals;
    clause->count = 0;
    // A cube of invariants alone has no `X f` to say that a next step exists.
    VEC_PUSH(clause, system->step.tail);
    VEC_PUSH(clause, literal_not(condition));
    VEC_FOR_EACH (obligation, cube) {
        Literal in_successor = obligation_is_invariant(*obligation)
                                   ? selector_of(system, *obligation)
                                   : step_next(&system->step, obligation_term(*obligation));
        VEC_PUSH(clause, literal_not(in_successor));
    }
    sat_add(&system->sat, clause->items, clause->count);
}

static Answer solve_assuming(Transition *system, const Obligations *obligations,
                             Literal condition) {
    VEC_APPEND(&system->assumed, obligations->items, obligations->count);
    VEC_FOR_EACH (obligation, obligations) {
        Literal literal = obligation_is_invariant(*obligation)
                              ? selector_of(system, *obligation)
                              : step_now(&system->step, obligation_term(*obligation));
        VEC_PUSH(&system->sat.assumptions, literal);
    }
    system->condition = condition;
    VEC_PUSH(&system->sat.assumptions, condition);
    return sat_solve(&system->sat);
}

Answer transition_solve(Transition *system, const Obligations *state, Literal condition) {
    VEC_ASSIGN(&system->assumed, &system->problem->invariants);
    VEC_ASSIGN(&system->sat.assumptions, &system->invariant_literals);
    return solve_assuming(system, state, condition);
}

Answer transition_solve_cube(Transition *system, const Obligations *cube, Literal condition) {
    system->assumed.count = system->sat.assumptions.count = 0;
    return solve_assuming(system, cube, condition);
}

bool transition_get_uc(Transition *system, Obligations *cube) {
    LiteralVec *failed = &system->literals;
    sat_failed_assumptions(&system->sat, failed);
    marks_clear(&system->failed);
    marks_add_all(&system->failed, failed);
    cube->count = 0;
    for (uint32_t i = 0; i < system->assumed.count; i++)
        if (marks_contain(&system->failed, system->sat.assumptions.items[i]))
            VEC_PUSH(cube, system->assumed.items[i]);
    return marks_contain(&system->failed, system->condition);
}
