#include "lsp/analysis/findings.h"

#include "core/lint/explain/explanation.h"

// Somebody is waiting for a menu or a hover.
static const double REPAIR_SECONDS = 2;

typedef struct Repairing {
    Lock lock;
    bool is_done;
    Repair repair;
    Arena arena;
} Repairing;

Findings *findings_new(Snapshot *snapshot, Report *report, bool final) {
    Findings *findings = allocate(sizeof *findings);
    *findings = (Findings){.snapshot = snapshot_retain(snapshot), .report = report, .final = final};
    VEC_FOR_EACH (finding, &report->findings)
        if (finding->rule == RULE_REDUNDANT && findings->redundant_count++ == 0)
            findings->first_redundant = finding;
    findings->repairing = allocate_zeroed(1, sizeof(Repairing));
    findings->repairing->lock = (Lock)LOCK_INITIAL;
    atomic_init(&findings->references, 1);
    return findings;
}

Findings *findings_retain(Findings *findings) {
    atomic_fetch_add(&findings->references, 1);
    return findings;
}

void findings_release(Findings *findings) {
    if (!findings || atomic_fetch_sub(&findings->references, 1) > 1)
        return;
    report_delete(findings->report);
    snapshot_release(findings->snapshot);
    lock_free(&findings->repairing->lock);
    repair_free(&findings->repairing->repair);
    arena_free(&findings->repairing->arena);
    free(findings->repairing);
    free(findings);
}

static void seek_repair(const Findings *findings, const Budget *cancellation) {
    Repairing *repairing = findings->repairing;
    Budget budget;
    budget_start(&budget, REPAIR_SECONDS);
    budget.parent = cancellation;
    repair_free(&repairing->repair);
    repairing->repair =
        report_repair(findings->snapshot->spec, findings->report,
                      &findings->snapshot->settings.lint, &repairing->arena, &budget);
    repairing->is_done = !budget_cancelled(cancellation);
}

const Repair *findings_repair(const Findings *findings, const Budget *cancellation) {
    Repairing *repairing = findings->repairing;
    lock_take(&repairing->lock);
    if (!repairing->is_done)
        seek_repair(findings, cancellation);
    bool is_found = repairing->is_done && repairing->repair.remove.count;
    lock_release(&repairing->lock);
    return is_found ? &repairing->repair : NULL;
}
