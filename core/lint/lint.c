#include "core/lint/lint.h"

#include "core/lint/context.h"
#include "core/lint/each_part.h"
#include "core/lint/silence.h"
#include "core/model/text/spans.h"
#include "core/oracle/memory.h"

// A clause gets the first finding that applies, so a rule that is off still runs for a later one:
// turning a rule off must not move its findings to another.
static bool must_run(const Lint *lint, RuleId rule) {
    static const RuleId IN_PRECEDENCE[] = {RULE_TAUTOLOGY, RULE_VACUOUS, RULE_REDUNDANT,
                                           RULE_INEFFECTIVE};
    bool comes_later = false;
    for (size_t i = 0; i < COUNT_OF(IN_PRECEDENCE); i++) {
        if (comes_later && lint_enabled(lint, IN_PRECEDENCE[i]))
            return true;
        comes_later |= IN_PRECEDENCE[i] == rule;
    }
    return rule == RULE_UNSATISFIABLE || lint_enabled(lint, rule);
}

// A conflict is shown at each of its members, so a comment at any of them silences it.
static bool is_shown(const Lint *lint, const Finding *finding) {
    if (rule_get(finding->rule)->at_every_member)
        VEC_FOR_EACH (clause, &finding->core)
            if (!lint_visible(lint, lint->spec->clauses.items[*clause].span))
                return false;
    return lint_enabled(lint, finding->rule) &&
           !silence_covers(lint->silence, finding->rule, finding->span.start);
}

// A finding that its rule toned down is never raised by an option.
static Severity chosen_severity(const Lint *lint, const Finding *finding) {
    Severity chosen = lint->options->severities[finding->rule];
    bool toned_down = finding->severity < rule_get(finding->rule)->severity;
    if (chosen == SEVERITY_DEFAULT || (toned_down && chosen > finding->severity))
        return finding->severity;
    return chosen;
}

static void add_caveat(Lint *lint, Finding *finding, uint32_t clause) {
    const char *caveat = spec_doubts_start(lint->spec, clause)
                             ? "this rests on reading a formula about the past at the first step; "
                               "see `past-at-start`"
                             : lint->spec->clauses.items[clause].caveat;
    VEC_FOR_EACH (note, &finding->notes)
        if (caveat && strcmp(*note, caveat) == 0)
            return;
    if (caveat)
        VEC_PUSH(&finding->notes, lint_format(lint, "%s", caveat));
}

// Those of its core, and of the clause in which it stands.
static void add_caveats(Lint *lint, Finding *finding) {
    const Spec *spec = lint->spec;
    uint32_t started = ITEMS_BEFORE(&spec->clauses, span, finding->span.start + 1);
    if (started && span_encloses(spec->clauses.items[started - 1].span, finding->span) &&
        finding->rule != RULE_DEAD_ACTIVITY)
        add_caveat(lint, finding, started - 1);
    VEC_FOR_EACH (clause, &finding->core)
        add_caveat(lint, finding, *clause);
}

static void run_rule(Lint *lint, RuleId rule) {
    Report *report = lint->report;
    uint32_t first = report->findings.count, kept = first;
    lint->rule = rule;
    rule_get(rule)->check(lint);
    for (uint32_t i = first; i < report->findings.count; i++) {
        Finding *finding = &report->findings.items[i];
        finding->severity = chosen_severity(lint, finding);
        if (rule_get(rule)->stage != STAGE_SYNTAX && rule != RULE_UNDECIDED)
            add_caveats(lint, finding);
        if (is_shown(lint, finding))
            report->findings.items[kept++] = *finding;
        else
            finding_free(finding);
    }
    report->findings.count = kept;
}

static void run_stage(Lint *lint, Stage stage) {
    Report *report = lint->report;
    for (RuleId rule = 0; rule < RULE_COUNT; rule++)
        if (rule_get(rule)->stage == stage && must_run(lint, rule))
            run_rule(lint, rule);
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
        run_stage(lint, STAGE_MEANING);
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
    return lint->report;
}

Report *lint_check(const Spec *spec, const LintOptions *options, const Budget *budget,
                   LintMemory *memory, const LintObserver *observer) {
    if (spec->parts.count > 1)
        return lint_each_part(spec, options, budget);
    Lint lint = lint_start(spec, options, budget);
    lint.observer = observer;
    Report *report = lint.report;
    for (uint32_t i = 0; i < spec->clauses.count; i++) {
        report->partly_checked +=
            spec->clauses.items[i].weakened || spec->clauses.items[i].has_unknowns;
        lint.start_in_doubt |= spec_doubts_start(spec, i);
    }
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
            run_rule(&lint, rule);
    report_sort(lint.report);
    return lint_finish(&lint);
}
