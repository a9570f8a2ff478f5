// inv_found, the test of the paper's Theorem 6. It looks for an "escape": a state that is in every
// one of C[0..i] and not in C[i + 1]. The intersection starts at frame 0, as in the theorem; the
// paper's prose starts it at 1, which would miss the paper's own example.
#include "core/solver/cdlsc/conflict_sequence.h"

// Whether the state is outside the frame, and not already known to be hopeless.
static bool escapes_from(ConflictSequence *sequence, uint32_t level, const Obligations *state) {
    return !conflict_sequence_find(sequence, level, state) &&
           !conflict_sequence_find(sequence, EVERY_LEVEL, state);
}

// A solver with one variable per obligation, whose models are states.
typedef struct {
    ConflictSequence *sequence;
    Sat sat;
    IntMap variables;    // By obligation.
    Obligations members; // Those that have a variable.
    LiteralVec clause;
} StateSolver;

// Members occur unnegated only in clauses of two, next to a cube's negated variable.
static Literal variable_of(StateSolver *solver, Obligation obligation) {
    Literal variable = int_map_get(&solver->variables, obligation);
    if (variable == NO_LITERAL) {
        variable = sat_variable(&solver->sat, VARIABLE_IMPLIED);
        int_map_put(&solver->variables, obligation, variable);
        VEC_PUSH(&solver->members, obligation);
    }
    return variable;
}

static void require_inside(StateSolver *solver, const Frame *frame) {
    solver->clause.count = 0;
    VEC_FOR_EACH (cube, &frame->cubes) {
        if (!conflict_sequence_concerns(solver->sequence, cube))
            continue;
        Literal chosen = sat_variable(&solver->sat, VARIABLE_SHUNNED);
        VEC_FOR_EACH (member, &cube->members)
            SAT_ADD(&solver->sat, literal_not(chosen), variable_of(solver, *member));
        VEC_PUSH(&solver->clause, chosen);
    }
    sat_add(&solver->sat, solver->clause.items, solver->clause.count);
}

static void require_outside(StateSolver *solver, const Frame *frame, Literal condition) {
    VEC_FOR_EACH (cube, &frame->cubes) {
        if (!conflict_sequence_concerns(solver->sequence, cube))
            continue;
        solver->clause.count = 0;
        VEC_PUSH(&solver->clause, literal_not(condition));
        VEC_FOR_EACH (member, &cube->members)
            VEC_PUSH(&solver->clause, literal_not(variable_of(solver, *member)));
        sat_add(&solver->sat, solver->clause.items, solver->clause.count);
    }
}

static Answer find_escape(StateSolver *solver, uint32_t level, Obligations *escape) {
    Literal outside = sat_variable(&solver->sat, VARIABLE_IMPLIED);
    require_outside(solver, &solver->sequence->frames.items[level + 1], outside);
    solver->sat.assumptions.count = 0;
    VEC_PUSH(&solver->sat.assumptions, outside);
    VEC_FOR_EACH (member, &solver->members)
        if (obligation_is_invariant(*member))
            VEC_PUSH(&solver->sat.assumptions, variable_of(solver, *member));
    Answer answer = sat_solve(&solver->sat);
    escape->count = 0;
    VEC_FOR_EACH (member, &solver->members)
        if (answer == ANSWER_SAT && sat_value(&solver->sat, variable_of(solver, *member)))
            VEC_PUSH(escape, *member);
    return answer;
}

// One cube from each of C[0..level] puts the initial state into their intersection. Together with
// the invariants that the fixpoint rests on, that is a core.
static void collect_core(StateSolver *solver, uint32_t level) {
    ConflictSequence *sequence = solver->sequence;
    Problem *problem = sequence->system->problem;
    problem->core.count = 0;
    sat_failed_assumptions(&solver->sat, &solver->clause);
    VEC_FOR_EACH (member, &solver->members)
        if (indices_search(&solver->clause, variable_of(solver, *member)))
            VEC_PUSH(&problem->core, *member);
    for (uint32_t i = 0; i <= level; i++) {
        const Cube *cube = conflict_sequence_find(sequence, i, &problem->initial);
        VEC_APPEND(&problem->core, cube->members.items, cube->members.count);
    }
    indices_make_set(&problem->core);
}

// Tries the levels from `first` on whose escape is unknown.
static Answer search_levels(ConflictSequence *sequence, uint32_t first, uint32_t last) {
    StateSolver solver = {.sequence = sequence};
    sat_init(&solver.sat, sequence->system->sat.effort);
    require_outside(&solver, &sequence->dead, LITERAL_TRUE);
    Answer answer = ANSWER_SAT;
    for (uint32_t i = 0; i <= last && answer == ANSWER_SAT; i++) {
        require_inside(&solver, &sequence->frames.items[i]);
        if (i >= first && !sequence->escapes.items[i].count)
            answer = find_escape(&solver, i, &sequence->escapes.items[i]);
        if (answer == ANSWER_UNSAT)
            collect_core(&solver, i);
    }
    sat_free(&solver.sat);
    int_map_free(&solver.variables);
    VEC_FREE(&solver.members);
    VEC_FREE(&solver.clause);
    return answer;
}

// Frames only grow, so an escape stays inside C[0..i] and needs no solver until C[i + 1] has it.
Answer inv_found(ConflictSequence *sequence, uint32_t level) {
    VEC_EXTEND_TO(&sequence->escapes, level + 1);
    uint32_t first_open = NO_INDEX;
    for (uint32_t i = level + 1; i-- > 0;) {
        Obligations *escape = &sequence->escapes.items[i];
        if (escape->count && !escapes_from(sequence, i + 1, escape))
            escape->count = 0;
        if (!escape->count)
            first_open = i;
    }
    return first_open == NO_INDEX ? ANSWER_SAT : search_levels(sequence, first_open, level);
}
