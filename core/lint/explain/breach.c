#include "core/lint/explain/breach.h"

#include "core/lint/semantic.h"
#include "core/model/english/describe.h"

// NULL if no clause fails by itself.
static const BrokenClause *earliest_broken(const Breach *breach) {
    const BrokenClause *earliest = NULL;
    VEC_FOR_EACH (broken, &breach->broken)
        if (!earliest || broken->step < earliest->step)
            earliest = broken;
    return earliest;
}

static bool misfit_is_fatal(const Breach *breach) {
    return breach->misfit.step != NO_INDEX && breach->misfit.step <= breach_fatal_step(breach);
}

Breach breach_find(const Spec *spec, Trial *trial, Judgement together) {
    Breach breach = {.together = together, .misfit = trial_misfit(trial)};
    if (misfit_is_fatal(&breach))
        return breach;
    for (uint32_t clause = 0; clause < spec->clauses.count; clause++) {
        Judgement own = trial_clause(trial, clause);
        if (own.fails)
            VEC_PUSH(&breach.broken,
                     (BrokenClause){clause, own.standing == STANDING_BROKEN ? own.step : NO_INDEX});
    }
    const BrokenClause *earliest = earliest_broken(&breach);
    if (breach_fatal_step(&breach) < (earliest ? earliest->step : NO_INDEX))
        breach.clash = trial_blame(trial, together);
    if (breach.misfit.step != NO_INDEX)
        return breach;
    if (earliest)
        VEC_PUSH(&breach.core, earliest->clause);
    else
        breach.core = trial_blame(trial, (Judgement){.standing = STANDING_WAITING, .fails = true});
    return breach;
}

void breach_free(Breach *breach) {
    VEC_FREE(&breach->broken);
    VEC_FREE(&breach->core);
    VEC_FREE(&breach->clash);
}

static void describe_bad_value(const Spec *spec, const ScenarioStep *step, Misfit misfit,
                               Text *text) {
    for (uint32_t i = 0; i < step->entry_count; i++) {
        const Symbol *symbol = &spec->symbols.items[step->entries[i].symbol];
        if (strcmp(symbol->name, misfit.variable) != 0)
            continue;
        Domain domain = spec->values.variables.items[symbol->variable].domain;
        describe_span(spec, step->entries[i].span, text);
        text_format(text, " at step %u, which is outside the domain ", misfit.step + 1);
        domain_describe(domain, text);
    }
}

static void describe_bad_activities(const Spec *spec, const ScenarioStep *step, Misfit misfit,
                                    Text *text) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < step->entry_count && count < 2; i++) {
        const Symbol *symbol = &spec->symbols.items[step->entries[i].symbol];
        if (symbol->kind == SYMBOL_ACTIVITY) {
            text_append(text, count++ ? " and " : "both ");
            describe_name(symbol->name, text);
        }
    }
    text_format(text, "%s at step %u, but %s", count ? "" : "no activity", misfit.step + 1,
                count ? "only one activity happens at a time"
                      : "every step is one of the named activities");
}

static void describe_broken(const Spec *spec, const Breach *breach, Text *text) {
    IndexVec clauses = {0};
    VEC_FOR_EACH (broken, &breach->broken)
        VEC_PUSH(&clauses, broken->clause);
    const IndexVec *joint = breach->core.count ? &breach->core : &breach->clash;
    text_append(text, "breaks ");
    if (clauses.count) {
        describe_clauses(spec, &clauses, NO_INDEX, "and", text);
    } else if (joint->count) {
        describe_clauses(spec, joint, NO_INDEX, "or", text);
        text_append(text, ", whatever values its open variables have");
    } else {
        text_append(text, "the constraints");
    }
    VEC_FREE(&clauses);
}

void breach_describe(const Spec *spec, const Scenario *scenario, const Breach *breach, Text *text) {
    uint32_t fatal = breach_fatal_step(breach);
    if (misfit_is_fatal(breach)) {
        text_append(text, "has ");
        (breach->misfit.variable ? describe_bad_value : describe_bad_activities)(
            spec, scenario_step_at(scenario, breach->misfit.step), breach->misfit, text);
        return;
    }
    describe_broken(spec, breach, text);
    if (fatal == NO_INDEX)
        text_append(text, breach->together.standing == STANDING_WAITING ? ", since it ends too soon"
                                                                        : "");
    else if (breach->broken.count == 1 && breach->broken.items[0].step == fatal &&
             breach->together.is_earliest)
        text_format(text, " at step %u", fatal + 1);
    else
        text_format(text, ", and nothing could mend it after step %u", fatal + 1);
}
