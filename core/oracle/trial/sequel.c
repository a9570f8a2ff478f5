// How the given trace may go on.
#include "core/logic/values/valuation.h"
#include "core/oracle/trial/hearing.h"

// Each witness also answers the questions about the other atoms of its step.
static Answer may_follow(Trial *trial, Formula next) {
    uint32_t length = trial->given->length;
    Formula goal;
    Ruling ruling =
        trial_hear_together(trial, (Hearing){NULL, length, SEQUEL_SOME, next}, WANT_WITNESS, &goal);
    for (Atom atom = 0; ruling.witness && atom < atom_count(trial->spec->formulas); atom++)
        marks_add(&trial->possible_next,
                  2 * atom + trace_holds(ruling.witness, length - trial->rest.step, atom));
    return ruling.answer;
}

Answer trial_goes_on(Trial *trial) {
    if (trial->goes_on == ANSWER_UNKNOWN)
        trial->goes_on = may_follow(trial, FORMULA_TRUE);
    return trial->goes_on;
}

Answer trial_next_atom(Trial *trial, Atom atom, bool holds) {
    if (trial_goes_on(trial) != ANSWER_SAT)
        return trial->goes_on;
    if (marks_contain(&trial->possible_next, 2 * atom + holds))
        return ANSWER_SAT;
    return may_follow(trial, formula_literal(trial_store_for_next(trial), atom, holds));
}

Answer trial_next_idle(Trial *trial) {
    FormulaStore *store = trial_store_for_next(trial);
    FormulaVec absent = {0};
    VEC_FOR_EACH (activity, &trial->spec->alphabet.activities)
        VEC_PUSH(&absent, formula_literal(store, *activity, false));
    Formula idle = formula_all(store, absent.items, absent.count);
    VEC_FREE(&absent);
    return may_follow(trial, idle);
}

Answer trial_next_cell(Trial *trial, const Quantity *quantity, uint32_t cell) {
    FormulaStore *store = trial_store_for_next(trial);
    Formula ends[2];
    uint32_t count = 0;
    if (cell > 0)
        ends[count++] = formula_literal(store, quantity->thresholds.items[cell - 1].atom, true);
    if (cell < quantity->thresholds.count)
        ends[count++] = formula_literal(store, quantity->thresholds.items[cell].atom, false);
    return may_follow(trial, formula_all(store, ends, count));
}

static const Signal *signal_named(const Valuation *values, const char *name) {
    for (uint32_t i = 0; values && i < values->signals.count; i++)
        if (strcmp(values->signals.items[i].name, name) == 0)
            return &values->signals.items[i];
    return NULL;
}

// The found values start at step `from`. Either signal may be NULL.
static void join_signals(const Trial *trial, Trace *joined, const Signal *given,
                         const Signal *found) {
    const Signal *model = found ? found : given;
    Valuation *values = joined->values;
    Signal signal = {.name = arena_keep(&values->arena, model->name), .is_input = model->is_input};
    for (uint32_t step = 0, from = trial->rest.step; step < joined->length; step++) {
        bool is_given = given && given->changes.count && step < trial->given->length;
        const char *value = is_given ? signal_at(given, step) : NULL;
        if (!value && found && step >= from)
            value = signal_at(found, step - from);
        signal_set(values, &signal, step, value);
    }
    VEC_PUSH(&values->signals, signal);
}

static void join_values(const Trial *trial, Trace *joined, const Valuation *found) {
    const Valuation *given = trial->given->values;
    joined->values = allocate_zeroed(1, sizeof *joined->values);
    for (uint32_t i = 0; found && i < found->signals.count; i++)
        join_signals(trial, joined, signal_named(given, found->signals.items[i].name),
                     &found->signals.items[i]);
    for (uint32_t i = 0; given && i < given->signals.count; i++)
        if (!signal_named(found, given->signals.items[i].name))
            join_signals(trial, joined, &given->signals.items[i], NULL);
}

static Trace *join(const Trial *trial, const Trace *rest) {
    const FormulaStore *store = trial->spec->formulas;
    uint32_t from = trial->rest.step;
    Trace *joined = trace_new(from + rest->length, atom_count(store));
    for (Atom atom = 0; atom < joined->atoms; atom++)
        for (uint32_t step = 0; step < joined->length && !atom_is_hidden(store, atom); step++)
            trace_set(joined, step, atom,
                      step < trial->given->length ? trace_holds(trial->given, step, atom)
                                                  : trace_holds(rest, step - from, atom));
    if (rest->values || trial->given->values)
        join_values(trial, joined, rest->values);
    return joined;
}

static Answer complete_with(Trial *trial, Sequel sequel, Trace **completed) {
    Formula goal;
    Hearing hearing = {NULL, trial->given->length, sequel, NO_FORMULA};
    Ruling ruling = trial_hear_together(trial, hearing, WANT_WITNESS, &goal);
    if (ruling.answer == ANSWER_SAT) {
        Trace *rest = oracle_present(trial->rest.oracle, ALL_CLAUSES, goal, ruling.witness);
        *completed = join(trial, rest);
        trace_delete(rest);
    }
    return ruling.answer;
}

Answer trial_complete(Trial *trial, Trace **completed) {
    Answer ends = trial_hear(trial, (Hearing){.length = trial->given->length});
    Answer answer = complete_with(trial, ends == ANSWER_SAT ? SEQUEL_NONE : SEQUEL_SOME, completed);
    return answer == ANSWER_UNSAT ? ends : answer;
}
