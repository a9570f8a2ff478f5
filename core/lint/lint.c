#include "core/lint/lint.h"

#include "core/lint/context.h"
#include "core/lint/each_part.h"
#include "core/lint/passes.h"
#include "core/lint/running.h"
#include "core/lint/silence.h"
#include "core/oracle/memory.h"

static void run_stage(Lint *lint, Stage stage) {
    Report *report = lint->report;
    for (RuleId rule = 0; rule < RULE_COUNT; rule++)
        if (rule_get(rule)->stage == stage && lint_must_run(lint, rule))
            lint_run_rule(lint, rule);
    report_sort(report);
    if (stage <= STAGE_CONFLICTS && lint->observer && lint->observer->stage_done)
        lint->observer->stage_done(lint->observer->context, stage, report);
}

static bool ran_to_the_end(const Lint *lint) {
    for (RuleId rule = 0; rule < RULE_COUNT; rule++)
        if (lint->cut_short[rule])
            return false;
    return lint->report->verdict != VERDICT_UNKNOWN;
}

static void run_solver_stages(Lint *lint, LintMemory *memory) {
    const Spec *spec = lint->spec;
    lint->oracle = oracle_new(spec, lint->options->engine, &lint->report->stats);
    lint->oracle->verify = lint->options->verify;
    lint->formulas = lint->oracle->formulas;
    bool recalled = memory && memory_recall(memory, lint->oracle, lint->budget);
    run_stage(lint, STAGE_CONFLICTS);
    Verdict verdict = lint->report->verdict;
    bool satisfiable = verdict == VERDICT_SAT || verdict == VERDICT_INVALID;
    if (satisfiable)
        lint_run_passes(lint);
    if (recalled)
        memory_retain(memory, lint->oracle, satisfiable && !budget_cancelled(lint->budget));
}

static Lint lint_start(const Spec *spec, const LintOptions *options, const Budget *budget) {
    return (Lint){.spec = spec,
                  .options = options,
                  .budget = budget,
                  .report = allocate_zeroed(1, sizeof(Report)),
                  .silence = silence_new(spec),
                  .statuses = allocate_zeroed(spec->clauses.count, sizeof(ClauseStatus)),
                  .reported_dead = allocate_zeroed(atom_count(spec->formulas), sizeof(bool))};
}

static Report *lint_finish(Lint *lint) {
    if (lint->oracle)
        oracle_delete(lint->oracle);
    silence_delete(lint->silence);
    free(lint->statuses);
    free(lint->reported_dead);
    VEC_FREE(&lint->open);
    return lint->report;
}

Report *lint_check(const Spec *spec, const LintOptions *options, const Budget *budget,
                   LintMemory *memory, const LintObserver *observer) {
    if (spec->parts.count > 1)
        return lint_each_part(spec, options, budget);
    Lint lint = lint_start(spec, options, budget);
    lint.observer = observer;
    Report *report = lint.report;
    report->partly_checked = spec_partly_checked_count(spec);
    for (uint32_t i = 0; i < spec->clauses.count; i++)
        lint.start_in_doubt |= spec_doubts_start(spec, i);
    run_stage(&lint, STAGE_SYNTAX);
    if (spec->refusal)
        report->verdict = VERDICT_INVALID;
    else if (!spec->interrupted)
        run_solver_stages(&lint, memory);
    report->complete = ran_to_the_end(&lint);
    run_stage(&lint, STAGE_SUMMARY);
    return lint_finish(&lint);
}

Report *lint_doubts(const Spec *spec, const LintOptions *options, const Budget *budget) {
    Lint lint = lint_start(spec, options, budget);
    for (RuleId rule = 0; rule < RULE_COUNT; rule++)
        if (rule_get(rule)->doubts_reading && lint_enabled(&lint, rule))
            lint_run_rule(&lint, rule);
    report_sort(lint.report);
    return lint_finish(&lint);
}
