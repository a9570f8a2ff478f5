#include "core/lint/passes.h"

#include "core/lint/running.h"

enum { FIRST_WORK_LIMIT = 1000000, GROWTH = 4 };

// The rest of a later pass's time is for running the rules on what is known.
static const double SEARCH_SHARE = 0.9;

// They ask about one subject after another, and each depends on what those before it found.
static bool runs_in_passes(RuleId rule) {
    return rule == RULE_TAUTOLOGY || rule == RULE_DEAD_ACTIVITY || rule == RULE_VACUOUS ||
           rule == RULE_ASSERTION || rule == RULE_REDUNDANT || rule == RULE_INEFFECTIVE;
}

static void run_rules(Lint *lint, bool in_passes) {
    for (RuleId rule = 0; rule < RULE_COUNT; rule++)
        if (rule_get(rule)->stage == STAGE_MEANING && runs_in_passes(rule) == in_passes &&
            rule != RULE_SCENARIO && lint_must_run(lint, rule))
            lint_run_rule(lint, rule);
}

// Where a pass's findings are in the report.
typedef struct {
    uint32_t first, count;
} Harvest;

static Harvest run_pass(Lint *lint, uint64_t work_limit, const Budget *budget) {
    uint32_t first = lint->report->findings.count;
    lint->work_limit = work_limit;
    lint->search_budget = budget;
    lint->postponed = false;
    run_rules(lint, true);
    lint->work_limit = 0;
    lint->search_budget = NULL;
    return (Harvest){first, lint->report->findings.count - first};
}

static void discard(Report *report, Harvest harvest) {
    for (uint32_t i = harvest.first; i < report->findings.count; i++) {
        if (i < harvest.first + harvest.count)
            finding_free(&report->findings.items[i]);
        else
            report->findings.items[i - harvest.count] = report->findings.items[i];
    }
    report->findings.count -= harvest.count;
}

// The same check, as it stood before any pass.
static Lint start_over(const Lint *lint) {
    Lint again = *lint;
    memset(again.statuses, 0, lint->spec->clauses.count * sizeof *again.statuses);
    memset(again.reported_dead, 0, atom_count(lint->spec->formulas) * sizeof(bool));
    memset(&again.open, 0, sizeof again.open);
    VEC_FOR_EACH (subject, &lint->open)
        if (!runs_in_passes(subject->rule))
            VEC_PUSH(&again.open, *subject);
    for (RuleId rule = 0; rule < RULE_COUNT; rule++) {
        if (runs_in_passes(rule)) {
            again.cut_short[rule] = again.open_elsewhere[rule] = false;
            again.grounds_explained[rule] = 0;
        }
    }
    return again;
}

// Replaces the last pass's results, unless time ends before this one has seen every subject.
static void try_harder(Lint *lint, Harvest *harvest, uint64_t work_limit, const Budget *budget) {
    Lint again = start_over(lint);
    Harvest better = run_pass(&again, work_limit, budget);
    if (budget_exhausted(lint->budget)) {
        discard(lint->report, better);
        VEC_FREE(&again.open);
        return;
    }
    discard(lint->report, *harvest);
    *harvest = (Harvest){better.first - harvest->count, better.count};
    // NOLINTNEXTLINE(clang-analyzer-unix.Malloc): it misses that each pass has a list of its own.
    VEC_FREE(&lint->open);
    *lint = again;
}

void lint_run_passes(Lint *lint) {
    // It is quick and finds errors, so it does not wait for a pass that may take all the time.
    if (lint_must_run(lint, RULE_SCENARIO))
        lint_run_rule(lint, RULE_SCENARIO);
    uint64_t work_limit = FIRST_WORK_LIMIT;
    Harvest harvest = run_pass(lint, work_limit, lint->budget);
    bool postponed = lint->postponed;
    run_rules(lint, false);
    lint->postponed = postponed;
    Budget share;
    budget_start_share(&share, lint->budget, SEARCH_SHARE);
    while (lint->postponed && !budget_exhausted(&share) && work_limit < UINT64_MAX / GROWTH) {
        work_limit *= GROWTH;
        try_harder(lint, &harvest, work_limit, &share);
    }
    report_sort(lint->report);
}
