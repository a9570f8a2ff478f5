#include "core/lint/explain/breach.h"
#include "core/lint/rules/definitions.h"
#include "core/lint/semantic.h"
#include "core/logic/values/valuation.h"
#include "core/model/format.h"

enum { MOST_RELATED = 10, MOST_STEPS_OFFERED = 200 };

// One hard scenario leaves time to the next, and all of them leave time to the other rules.
static const double SHARE = 0.75;

typedef struct {
    Lint *lint;
    const Scenario *scenario;
    const Statement *statement;
    const char *name; // As a message starts.
    Budget budget;
    Trial *trial;
} Test;

static void leave_open(const Test *test) {
    Span span = test->statement->name ? test->statement->name_span : test->scenario->span;
    test->lint->cut_short[RULE_SCENARIO] = true;
    VEC_PUSH(&test->lint->open, (Subject){RULE_SCENARIO, span, NO_INDEX});
}

// What satisfies the clauses as they are checked may need values that unknown terms cannot have.
static void report_unchecked(const Test *test) {
    Finding *finding =
        lint_report(test->lint, test->scenario->span,
                    "%s was not shown to be %s, as it may depend on values that are not decided",
                    test->name, test->scenario->accepts ? "accepted" : "rejected");
    finding_mark_unchecked(finding);
    finding->label = "neither proven nor refuted";
}

static void report_allowed(const Test *test) {
    Lint *lint = test->lint;
    Finding *finding =
        lint_report(lint, test->scenario->span,
                    "%s is to be rejected, but no constraint rules it out", test->name);
    finding->label = "the constraints allow this";
    finding->help = "add a constraint that forbids it";
    finding->trace_caption = "a trace that is allowed";
    Trace *given = scenario_trace(lint->spec, test->scenario, test->scenario->length);
    if (lint->spec->values.quantities.count &&
        trial_complete(test->trial, &finding->trace) == ANSWER_SAT)
        trace_delete(given);
    else
        finding->trace = given;
}

static void add_related(Lint *lint, Finding *finding, const Breach *breach) {
    const Clause *clauses = lint->spec->clauses.items;
    bool assumes = false;
    VEC_FOR_EACH (broken, &breach->broken) {
        assumes |= clauses[broken->clause].is_assumption;
        if (indices_contain(&finding->core, broken->clause) ||
            finding->related.count == MOST_RELATED)
            continue;
        const char *label = broken->step == NO_INDEX
                                ? "not met when it ends"
                                : lint_format(lint, "broken by step %u", broken->step + 1);
        VEC_PUSH(&finding->related, (Related){clauses[broken->clause].span, label});
    }
    if (breach->clash.count > 1 && breach->broken.count)
        VEC_PUSH(&finding->notes,
                 lint_format(lint, "after step %u, %s can no longer %s be met",
                             breach_fatal_step(breach) + 1,
                             lint_name_clauses(lint, &breach->clash, NO_INDEX, "and"),
                             breach->clash.count == 2 ? "both" : "all"));
    if (assumes)
        VEC_PUSH(&finding->notes, "a scenario keeps to the assumptions too");
}

static void offer_missing_steps(const Test *test, Finding *finding) {
    const Spec *spec = test->lint->spec;
    Trace *completed = NULL;
    if (trial_complete(test->trial, &completed) != ANSWER_SAT)
        return;
    valuation_delete(completed->values); // They may stay open.
    completed->values = NULL;
    Text steps = {0};
    spec->notation->write_steps(spec, completed, test->scenario->length, &steps);
    if (steps.length && steps.length <= MOST_STEPS_OFFERED) {
        uint32_t end = test->scenario->span.end;
        const char *title =
            lint_format(test->lint, "Go on with %s", lint_quote_name(test->lint, steps.bytes));
        lint_offer_edit(test->lint, finding, title,
                        (Edit){{end, end}, lint_format(test->lint, " %s", steps.bytes)});
    }
    text_free(&steps);
    trace_delete(completed);
}

static void show_ending(const Test *test, Finding *finding, const Breach *breach) {
    uint32_t fatal = breach_fatal_step(breach);
    bool is_doomed = fatal != NO_INDEX;
    finding->trace = scenario_trace(test->lint->spec, test->scenario,
                                    is_doomed ? fatal + 1 : test->scenario->length);
    finding->trace->is_doomed = is_doomed;
    finding->trace_caption = is_doomed ? "the scenario, as far as that step" : "the scenario";
    finding->label = is_doomed ? lint_format(test->lint, "step %u leaves no way out", fatal + 1)
                               : "it ends here";
    finding->help = breach->misfit.step == fatal && is_doomed
                        ? "correct the step, or the declaration"
                        : "correct the scenario, or weaken what it breaks";
    if (breach->together.standing == STANDING_WAITING) {
        finding->help = "add the steps that are missing, or weaken what waits for them";
        offer_missing_steps(test, finding);
    }
}

static void report_broken(const Test *test, Judgement together) {
    Lint *lint = test->lint;
    const Scenario *scenario = test->scenario;
    Breach breach = breach_find(lint->spec, test->trial, together);
    uint32_t fatal = breach_fatal_step(&breach);
    Text deed = {0};
    breach_describe(lint->spec, scenario, &breach, &deed);
    Span span = scenario_step_at(scenario, fatal == NO_INDEX ? scenario->length - 1 : fatal)->span;
    Finding *finding = lint_report(lint, span, "%s %s", test->name, deed.bytes);
    VEC_APPEND(&finding->core, breach.core.items, breach.core.count);
    finding->has_core = breach.core.count;
    finding->minimal = breach.core.count == 1 || !budget_exhausted(&test->budget);
    add_related(lint, finding, &breach);
    show_ending(test, finding, &breach);
    text_free(&deed);
    breach_free(&breach);
}

static void run(const Test *test) {
    bool accepts = test->scenario->accepts, has_errors = test->lint->spec->errors.count;
    Answer answer = trial_accepts(test->trial);
    if (answer == (accepts ? ANSWER_SAT : ANSWER_UNSAT))
        return;
    if (answer == ANSWER_SAT) {
        report_allowed(test);
        return;
    }
    Judgement together = trial_together(test->trial);
    if (accepts && scenario_is_ruled_out(test->lint->spec, together))
        report_broken(test, together);
    else if (together.as_checked == STANDING_HOLDS && !has_errors)
        report_unchecked(test);
    else if (together.as_checked != STANDING_HOLDS && !together.fails)
        leave_open(test);
}

static void try_scenario(Lint *lint, const Scenario *scenario, const Budget *budget) {
    const Spec *spec = lint->spec;
    Test test = {lint, scenario, &spec->statements.items[scenario->statement],
                 .name = "this scenario"};
    if (test.statement->name)
        test.name =
            lint_format(lint, "the scenario %s", lint_quote_name(lint, test.statement->name));
    if (budget_exhausted(budget)) {
        leave_open(&test);
        return;
    }
    budget_start_share(&test.budget, budget, SHARE);
    Trace *given = scenario_trace(spec, scenario, scenario->length);
    test.trial = trial_new(spec, given, &test.budget);
    trial_insist(test.trial, lint->options->verify);
    run(&test);
    trial_delete(test.trial);
    trace_delete(given);
}

static void check(Lint *lint) {
    const Spec *spec = lint->spec;
    // A name that looks like an atom, and so is false unless listed, may be declared otherwise.
    if (spec->declarations_incomplete)
        return;
    Budget share;
    budget_start_share(&share, lint->budget, SHARE);
    for (uint32_t i = 0; i < spec->scenarios.count && lint_proceed(lint, i, spec->scenarios.count);
         i++) {
        // A statement that could not be read might be the one that rules a `reject` out.
        if (spec->scenarios.items[i].accepts || !spec->errors.count)
            try_scenario(lint, &spec->scenarios.items[i], &share);
    }
}

const Rule RULE_DEFINITION_SCENARIO = {
    .name = "scenario",
    .severity = SEVERITY_ERROR,
    .stage = STAGE_MEANING,
    .summary = "An `accept` breaks the constraints, or a `reject` satisfies them.",
    .what = "Reports an `accept` that the constraints rule out, with those that it breaks and the "
            "first step after which nothing could mend it, and a `reject` that they allow, with "
            "the trace. A variable that a step does not list may have any value there.",
    .why = "A specification can be consistent and still not be what its author meant. An example "
           "that it should allow or forbid shows that, now and after every edit.",
    .bad = "fulfilled: G(order -> F ship)\n"
           "reject unpaid: {order} {ship}\n",
    .repaired = "fulfilled: G(order -> F ship)\n"
                "prepaid:   !ship W pay\n"
                "reject unpaid: {order} {ship}\n",
    .check = check,
};
