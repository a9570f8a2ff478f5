#include "core/formats/declare/conditions/meaning.h"

#include "core/base/limits.h"
typedef struct {
    Events events;
    const Conditioned *read;
    const Expr *call;
    FormulaStore *store;
    uint32_t activation; // Which argument that is.
    bool is_activation_unknown;
} Meaning;

// Under a `!`, it is the strictest reading of the template that gives the loosest constraint.
static Estimate oriented(const Meaning *meaning, Estimate estimate) {
    return meaning->read->constraint->negated ? (Estimate){estimate.possible, estimate.certain}
                                              : estimate;
}

// A time window lets through only some of the events, and nothing says which.
static Estimate within_time(const Meaning *meaning, Estimate events) {
    events.certain = meaning->read->is_timed ? FORMULA_FALSE : events.certain;
    return events;
}

// `activations` are those of one case, and `all` those of every case.
static Application apply_relation(Meaning *meaning, Estimate activations, Estimate all) {
    const Expr *call = meaning->call, *argument = call->operands[1 - meaning->activation];
    Estimate targets = events_passing(&meaning->events, argument, PARTY_TARGET,
                                      meaning->read->tests[FIELD_CORRELATION]);
    if (meaning->is_activation_unknown)
        targets = (Estimate){FORMULA_FALSE, argument->formula};
    Estimate arguments[2];
    arguments[meaning->activation] = oriented(meaning, activations);
    arguments[1 - meaning->activation] = oriented(meaning, within_time(meaning, targets));
    return template_loosen(call->called, call->times, arguments, oriented(meaning, all).certain,
                           meaning->store);
}

static Estimate activations_among(Meaning *meaning, const Expr *activities) {
    Estimate activations = events_passing(&meaning->events, activities, PARTY_ACTIVATION,
                                          meaning->read->tests[FIELD_ACTIVATION]);
    activations.certain = meaning->is_activation_unknown ? FORMULA_FALSE : activations.certain;
    return activations;
}

// Which targets count depends on the activation, so the template holds for each kind of activation.
static Application apply_by_cases(Meaning *meaning, Estimate all) {
    const Expr *argument = meaning->call->operands[meaning->activation];
    Events *events = &meaning->events;
    FormulaVec cases = {0};
    for (uint32_t i = 0; i < activity_count(argument); i++) {
        const Expr *activity = activity_at(argument, i);
        Estimate own = activations_among(meaning, activity);
        events_split(events, activity, meaning->read->tests[FIELD_CORRELATION],
                     LIMIT_CONDITION_CASES / activity_count(argument));
        if (events->questions.count == 0 && activity_count(argument) == 1)
            return apply_relation(meaning, own, all);
        do {
            Estimate some = estimate_and(meaning->store, own, events_of_case(events, activity));
            VEC_PUSH(&cases, apply_relation(meaning, some, all).formula);
        } while (events_next_case(events));
    }
    Application conjunction = {.formula = folded(meaning->store, OP_AND, &cases)};
    VEC_FREE(&cases);
    return conjunction;
}

// Some tools take the second condition of a Precedence for one on its second activity.
static bool is_field_disputed(const Meaning *meaning) {
    const Test *second = meaning->read->tests[FIELD_CORRELATION];
    return meaning->activation == 1 && second && !(second->parties & PARTY_TARGET);
}

static Application apply_filtered(Meaning *meaning, Clause *clause) {
    const Expr *call = meaning->call;
    const Test *second = meaning->read->tests[FIELD_CORRELATION];
    if (is_field_disputed(meaning))
        events_hinder(&meaning->events,
                      second->obstacle ? second->obstacle
                                       : "its second condition does not speak of the target, `T.`");
    meaning->is_activation_unknown =
        is_field_disputed(meaning) || meaning->read->constraint->fields->is_garbled;
    Estimate all = activations_among(meaning, call->operands[meaning->activation]);
    if (clause->trigger)
        clause->trigger = formula_unary(meaning->store, OP_EVENTUALLY, all.possible);
    if (call->count == 1) {
        Estimate events = oriented(meaning, within_time(meaning, all));
        return template_loosen(call->called, call->times, &events, NO_FORMULA, meaning->store);
    }
    bool has_cases = second && second->parties & PARTY_ACTIVATION &&
                     activity_count(call->operands[meaning->activation]) <= LIMIT_CONDITION_CASES;
    return has_cases ? apply_by_cases(meaning, all) : apply_relation(meaning, all, all);
}

static Application apply_disputed(Meaning *meaning) {
    const Conditioned *read = meaning->read;
    const Expr *call = meaning->call;
    bool has_data = read->tests[FIELD_ACTIVATION] || read->tests[FIELD_CORRELATION] ||
                    read->constraint->fields->is_garbled;
    if (has_data)
        events_hinder(&meaning->events, "tools disagree on what conditions mean for this template");
    Application kept = {
        call->called, {call->operands[0]->formula, call->operands[1]->formula}, call->formula};
    if (!has_data && !read->is_timed)
        return kept;
    if (read->constraint->negated)
        return (Application){.formula = FORMULA_FALSE};
    kept.called = template_weaken(call->called, has_data);
    kept.formula = kept.called
                       ? template_formula(kept.called, call->times, kept.arguments, meaning->store)
                       : FORMULA_TRUE;
    return kept;
}

void meaning_apply(Variables *variables, const Conditioned *read) {
    Spec *spec = variables->attributes->model->builder->spec;
    Clause *clause = &spec->clauses.items[read->clause];
    ConditionedCall *call = read->call;
    Meaning meaning = {
        {variables, &read->subjects, .obstacle = NULL}, read, &call->expr, spec->formulas,
        template_activation(call->expr.called),         false};
    if (read->constraint->fields->is_garbled)
        events_hinder(&meaning.events, "its conditions could not be told apart");
    call->checked = template_is_filtered(call->expr.called) ? apply_filtered(&meaning, clause)
                                                            : apply_disputed(&meaning);
    if (read->is_timed)
        events_hinder(&meaning.events, "time conditions are not decided");
    Formula formula = call->checked.formula;
    clause->formula = read->constraint->negated ? folded_not(spec->formulas, formula) : formula;
    clause->weakened = meaning.events.obstacle != NULL;
    if (clause->weakened) {
        call->obstacle = arena_keep(&spec->arena, meaning.events.obstacle);
    } else {
        call->expr.formula = formula;
        ((Expr *)clause->expr)->formula = clause->formula;
    }
    VEC_FREE(&meaning.events.questions);
}
