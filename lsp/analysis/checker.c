#include "lsp/analysis/checker.h"

#include "core/lint/report_copy.h"
#include "lsp/analysis/carry.h"

typedef struct {
    Checker *checker;
    Snapshot *snapshot;
    const Budget *cancellation;
    const CheckObserver *observer;
} Run;

static void deliver(const Run *run, Report *report, bool final) {
    findings_release(run->checker->latest);
    run->checker->latest = findings_new(run->snapshot, report, final);
    run->observer->found(run->observer->context, run->checker->latest);
}

static void stage_done(void *context, Stage stage, const Report *report) {
    const Run *run = context;
    if (budget_cancelled(run->cancellation))
        return;
    Report *so_far = report_copy(report);
    if (run->checker->latest)
        findings_carry(run->checker->latest, run->snapshot, stage, so_far);
    deliver(run, so_far, false);
}

static void progress(void *context, RuleId rule, uint32_t done, uint32_t total) {
    const Run *run = context;
    run->observer->progress(run->observer->context, rule, done, total);
}

static Report *report_unchecked(const Snapshot *snapshot) {
    Report *report = allocate_zeroed(1, sizeof *report);
    if (snapshot->out_of_step && !snapshot->settings.excluded)
        VEC_PUSH(&report->findings,
                 (Finding){.rule = RULE_UNDECIDED,
                           .severity = SEVERITY_WARNING,
                           .message = "an edit was too large to receive, so this file is no "
                                      "longer checked",
                           .help = "close the file and open it again"});
    return report;
}

void checker_run(Checker *checker, Snapshot *snapshot, const Budget *cancellation,
                 const CheckObserver *observer) {
    Run run = {checker, snapshot, cancellation, observer};
    if (!snapshot_read(snapshot, cancellation))
        return;
    if (snapshot->settings.excluded || snapshot->out_of_step || snapshot_is_foreign(snapshot)) {
        deliver(&run, report_unchecked(snapshot), true);
        return;
    }
    if (!checker->memory)
        checker->memory = lint_memory_new();
    Budget budget;
    budget_start(&budget, snapshot->settings.timeout);
    budget.parent = cancellation;
    Report *report = lint_check(snapshot->spec, &snapshot->settings.lint, &budget, checker->memory,
                                &(LintObserver){stage_done, progress, &run});
    if (budget_cancelled(cancellation))
        report_delete(report);
    else
        deliver(&run, report, true);
}

void checker_free(Checker *checker) {
    if (checker->memory)
        lint_memory_delete(checker->memory);
    findings_release(checker->latest);
    *checker = (Checker){0};
}
