#include "core/oracle/trial/hearing.h"

enum { WORK_PER_QUESTION = 20000000 };

Trial *trial_new(const Spec *spec, const Trace *given, const Budget *budget) {
    Trial *trial = allocate_zeroed(1, sizeof *trial);
    *trial =
        (Trial){.spec = spec, .given = given, .budget = budget, .work_limit = WORK_PER_QUESTION};
    cells_init(&trial->cells, spec, given);
    trial->alone = oracle_new(&trial->cells.spec, ENGINE_AUTO, &trial->stats);
    trial->progression = (Progression){.store = trial->alone->formulas, .cells = &trial->cells};
    trial->courses = allocate_zeroed(spec->clauses.count + 1, sizeof *trial->courses);
    return trial;
}

void trial_delete(Trial *trial) {
    trial_drop_rest(trial);
    for (uint32_t clause = 0; clause < trial->spec->clauses.count; clause++)
        course_free(&trial->courses[clause]);
    free(trial->courses);
    course_free(&trial->together);
    marks_free(&trial->possible_next);
    progression_free(&trial->progression);
    oracle_delete(trial->alone);
    cells_free(&trial->cells);
    free(trial);
}

void trial_insist(Trial *trial, bool verify) {
    trial_drop_rest(trial);
    trial->work_limit = 0;
    trial->alone->verify = verify;
}

Misfit trial_misfit(const Trial *trial) {
    return trial->cells.misfit;
}

static bool clause_is_exact(const Clause *clause) {
    return !clause->weakened && !clause->has_unknowns;
}

bool trial_is_exact(const Trial *trial) {
    VEC_FOR_EACH (clause, &trial->spec->clauses)
        if (!clause_is_exact(clause))
            return false;
    return trial->spec->errors.count == 0 && !trial->spec->interrupted;
}

// Whether a trace that starts with the first `length` steps can satisfy the subject.
static Answer has_hope(Trial *trial, const Course *subject, uint32_t length) {
    Answer ends = trial_hear(trial, (Hearing){subject, length, SEQUEL_NONE, NO_FORMULA});
    if (ends == ANSWER_SAT)
        return ends;
    Answer goes_on = trial_hear(trial, (Hearing){subject, length, SEQUEL_SOME, NO_FORMULA});
    return goes_on == ANSWER_UNSAT ? ends : goes_on;
}

// The fewest steps after which progression alone leaves nothing; else all of them.
static uint32_t plain_end(const Trial *trial, const Course *course) {
    Remainder last = VEC_LAST(&course->remainders);
    return last.formula == FORMULA_FALSE ? last.step : trial->given->length;
}

static uint32_t plain_end_together(Trial *trial) {
    uint32_t end = trial->given->length;
    for (uint32_t clause = 0; clause < trial->spec->clauses.count; clause++) {
        uint32_t own = plain_end(trial, trial_course(trial, clause));
        end = own < end ? own : end;
    }
    return trial->cells.misfit.step < end ? trial->cells.misfit.step + 1 : end;
}

// Hope is nearly always lost at the plain end or just before, so the search gallops back from
// there.
static void find_breaking_step(Trial *trial, const Course *subject, Judgement *judgement) {
    uint32_t end = subject ? plain_end(trial, subject) : plain_end_together(trial);
    uint32_t hopeful = 0, hopeless = end < trial->given->length ? end + 1 : end;
    judgement->is_earliest = true;
    while (hopeless > hopeful + 1) {
        uint32_t half = (hopeless - hopeful) / 2, stride = hopeless < end ? end - hopeless : 1;
        uint32_t length = hopeless - (stride < half ? stride : half);
        Answer answer = has_hope(trial, subject, length);
        *(answer == ANSWER_UNSAT ? &hopeless : &hopeful) = length;
        if (answer != ANSWER_UNSAT)
            judgement->is_earliest = answer == ANSWER_SAT;
    }
    judgement->step = hopeless ? hopeless - 1 : 0;
}

static Judgement judge(Trial *trial, const Course *subject, bool is_exact) {
    Hearing hearing = {subject, trial->given->length, SEQUEL_NONE, NO_FORMULA};
    Answer ends = trial_hear(trial, hearing);
    Judgement judgement = {.fails = ends == ANSWER_UNSAT, .step = NO_INDEX};
    hearing.sequel = SEQUEL_SOME;
    Answer goes_on = judgement.fails ? trial_hear(trial, hearing) : ANSWER_UNKNOWN;
    judgement.as_checked = ends == ANSWER_SAT        ? STANDING_HOLDS
                           : goes_on == ANSWER_SAT   ? STANDING_WAITING
                           : goes_on == ANSWER_UNSAT ? STANDING_BROKEN
                                                     : STANDING_UNKNOWN;
    if (goes_on == ANSWER_UNSAT)
        find_breaking_step(trial, subject, &judgement);
    judgement.is_earliest &= is_exact || judgement.step == 0;
    if (is_exact || goes_on == ANSWER_UNSAT)
        judgement.standing = judgement.as_checked;
    return judgement;
}

Judgement trial_clause(Trial *trial, uint32_t clause) {
    return judge(trial, trial_course(trial, clause),
                 clause_is_exact(&trial->spec->clauses.items[clause]));
}

Judgement trial_claim(Trial *trial, const Statement *claim) {
    Formula formula = spec_anchor(trial->spec, trial->alone->formulas, claim->expr->formula);
    Course course = course_follow(&trial->progression, formula, trial->budget);
    Judgement judgement = judge(trial, &course, !claim->has_unknowns);
    course_free(&course);
    return judgement;
}

Answer trial_clause_after(Trial *trial, uint32_t clause, uint32_t length) {
    return trial_hear(trial, (Hearing){.subject = trial_course(trial, clause), .length = length});
}

Answer trial_triggers(Trial *trial, uint32_t clause) {
    Formula trigger = trial->spec->clauses.items[clause].trigger;
    Course course = course_follow(&trial->progression, trigger, trial->budget);
    Answer answer =
        trial_hear(trial, (Hearing){.subject = &course, .length = trial->given->length});
    course_free(&course);
    return answer;
}

Judgement trial_together(Trial *trial) {
    return judge(trial, NULL, trial_is_exact(trial));
}

Answer trial_accepts(Trial *trial) {
    Answer answer = trial_hear(trial, (Hearing){.length = trial->given->length});
    return answer == ANSWER_SAT && !trial_is_exact(trial) ? ANSWER_UNKNOWN : answer;
}

IndexVec trial_blame(Trial *trial, Judgement together) {
    Hearing hearing = {.length = trial->given->length, .sequel = SEQUEL_NONE};
    if (together.standing == STANDING_BROKEN) {
        hearing.length = hearing.length ? together.step + 1 : 0;
        hearing.sequel = SEQUEL_ANY;
    }
    Formula goal;
    return trial_hear_together(trial, hearing, WANT_CORE, &goal).core;
}
