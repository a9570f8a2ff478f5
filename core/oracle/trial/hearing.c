#include "core/oracle/trial/hearing.h"

const Course *trial_course(Trial *trial, uint32_t clause) {
    Course *course = &trial->courses[clause];
    if (!course->remainders.count)
        *course = course_follow(&trial->progression, trial->spec->clauses.items[clause].formula,
                                trial->budget);
    return course;
}

static const Course *follow_together(Trial *trial) {
    Course *together = &trial->together;
    if (trial->is_followed)
        return together;
    trial->is_followed = true;
    together->reach = trial->given->length;
    for (uint32_t clause = 0; clause < trial->spec->clauses.count; clause++) {
        const Course *course = trial_course(trial, clause);
        together->reach = course->reach < together->reach ? course->reach : together->reach;
        VEC_APPEND(&together->atoms, course->atoms.items, course->atoms.count);
    }
    indices_make_set(&together->atoms);
    return together;
}

// A remainder speaks of at least one step, so the last is kept unless another must follow.
static uint32_t first_step(const Course *course, Hearing hearing) {
    uint32_t latest = hearing.length - (hearing.sequel != SEQUEL_SOME && hearing.length > 0);
    return course->reach < latest ? course->reach : latest;
}

static Formula at_step(FormulaStore *store, uint32_t step, Formula formula) {
    return step ? formula_after(store, step, formula) : formula;
}

static Formula goal_of(const Trial *trial, FormulaStore *store, const Course *course,
                       Hearing hearing) {
    uint32_t from = first_step(course, hearing), left = hearing.length - from;
    Formula next = hearing.next ? hearing.next : FORMULA_TRUE;
    if (left == 0)
        return hearing.sequel == SEQUEL_NONE ? FORMULA_FALSE : next;
    Formula steps = cells_formula(&trial->cells, store, &course->atoms, from, hearing.length);
    Formula end = hearing.sequel == SEQUEL_SOME   ? at_step(store, left, next)
                  : hearing.sequel == SEQUEL_NONE ? at_step(store, left - 1, FORMULA_LAST)
                                                  : at_step(store, left - 1, FORMULA_TRUE);
    return formula_binary(store, OP_AND, steps, end);
}

// ANSWER_UNKNOWN if open cells or a sequel call for a search.
static Answer evaluate(Trial *trial, const Course *course, Hearing hearing) {
    uint32_t from = first_step(course, hearing);
    Formula remainder = course_remainder(course, from);
    if (remainder == FORMULA_FALSE || (hearing.sequel == SEQUEL_NONE && hearing.length == 0))
        return ANSWER_UNSAT;
    if (remainder == FORMULA_TRUE)
        return ANSWER_SAT;
    if (hearing.sequel != SEQUEL_NONE ||
        cells_any_open(&trial->cells, &course->atoms, from, hearing.length))
        return ANSWER_UNKNOWN;
    Trace *slice = cells_slice(&trial->cells, &course->atoms, from, hearing.length);
    evaluator_load(trial->alone->evaluator, slice);
    bool holds = evaluator_holds(trial->alone->evaluator, remainder);
    trace_delete(slice);
    return holds ? ANSWER_SAT : ANSWER_UNSAT;
}

static Answer hear_alone(Trial *trial, Hearing hearing) {
    const Course *course = hearing.subject;
    Answer answer = evaluate(trial, course, hearing);
    if (answer != ANSWER_UNKNOWN)
        return answer;
    FormulaStore *store = trial->alone->formulas;
    uint32_t from = first_step(course, hearing);
    Formula goal = course_remainder(course, from), steps = goal_of(trial, store, course, hearing);
    if (steps != FORMULA_TRUE)
        goal = formula_binary(store, OP_AND, goal, steps);
    Ruling ruling =
        oracle_ask_alone(trial->alone, (Query){NULL, goal, trial->work_limit, trial->budget});
    VEC_FREE(&ruling.core);
    bool may_rest_on_misfit = from < hearing.length && trial->cells.misfit.step < hearing.length;
    return ruling.answer == ANSWER_UNSAT && may_rest_on_misfit ? ANSWER_UNKNOWN : ruling.answer;
}

void trial_drop_rest(Trial *trial) {
    if (!trial->rest.oracle)
        return;
    oracle_delete(trial->rest.oracle);
    VEC_FREE(&trial->rest.spec.clauses);
    trial->rest.oracle = NULL;
}

static Oracle *oracle_from(Trial *trial, uint32_t step) {
    Rest *rest = &trial->rest;
    if (rest->oracle && rest->step == step)
        return rest->oracle;
    trial_drop_rest(trial);
    *rest = (Rest){step, trial->cells.spec, NULL};
    rest->spec.formulas = trial->alone->formulas;
    memset(&rest->spec.clauses, 0, sizeof rest->spec.clauses);
    VEC_ASSIGN(&rest->spec.clauses, &trial->spec->clauses);
    for (uint32_t clause = 0; clause < rest->spec.clauses.count; clause++)
        rest->spec.clauses.items[clause].formula = course_remainder(&trial->courses[clause], step);
    rest->oracle = oracle_new(&rest->spec, ENGINE_AUTO, &trial->stats);
    rest->oracle->verify = trial->alone->verify;
    if (rest->oracle->theory)
        theory_borrow_arithmetic(rest->oracle->theory, trial->alone->theory);
    return rest->oracle;
}

FormulaStore *trial_store_for_next(Trial *trial) {
    return oracle_from(trial, follow_together(trial)->reach)->formulas;
}

Ruling trial_hear_together(Trial *trial, Hearing hearing, unsigned wanted, Formula *goal) {
    if (trial->cells.misfit.step < hearing.length)
        return (Ruling){.answer = ANSWER_UNSAT};
    const Course *together = follow_together(trial);
    Oracle *oracle = oracle_from(trial, first_step(together, hearing));
    *goal = goal_of(trial, oracle->formulas, together, hearing);
    return oracle_ask(oracle, (Query){ALL_CLAUSES, *goal, trial->work_limit, trial->budget},
                      wanted);
}

static Answer evaluate_together(Trial *trial, Hearing hearing) {
    if (trial->cells.misfit.step < hearing.length || (!hearing.length && !hearing.sequel))
        return ANSWER_UNSAT;
    Answer all = hearing.sequel == SEQUEL_NONE ? ANSWER_SAT : ANSWER_UNKNOWN;
    for (uint32_t clause = 0; clause < trial->spec->clauses.count && all != ANSWER_UNSAT;
         clause++) {
        Answer one = evaluate(trial, trial_course(trial, clause), hearing);
        all = one == ANSWER_SAT ? all : one;
    }
    return all;
}

Answer trial_hear(Trial *trial, Hearing hearing) {
    if (hearing.subject)
        return hear_alone(trial, hearing);
    Answer answer = evaluate_together(trial, hearing);
    Formula goal;
    return answer ? answer : trial_hear_together(trial, hearing, WANT_ANSWER, &goal).answer;
}
