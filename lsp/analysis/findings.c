#include "lsp/analysis/findings.h"

#include <ctype.h>

#include "host/explanation.h"

// Somebody is waiting for a menu or a hover.
static const double REPAIR_SECONDS = 2;

typedef struct Repairing {
    pthread_mutex_t lock;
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
    pthread_mutex_init(&findings->repairing->lock, NULL);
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
    pthread_mutex_destroy(&findings->repairing->lock);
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
    pthread_mutex_lock(&repairing->lock);
    if (!repairing->is_done)
        seek_repair(findings, cancellation);
    bool is_found = repairing->is_done && repairing->repair.remove.count;
    pthread_mutex_unlock(&repairing->lock);
    return is_found ? &repairing->repair : NULL;
}

static const char *copy_string(Report *report, const char *string) {
    return string ? arena_string(&report->arena, string, strlen(string)) : NULL;
}

Finding *report_add_copy(Report *report, const Finding *finding) {
    Finding copy = {
        .rule = finding->rule,
        .severity = finding->severity,
        .span = finding->span,
        .message = copy_string(report, finding->message),
        .label = copy_string(report, finding->label),
        .help = copy_string(report, finding->help),
        .has_core = finding->has_core,
        .minimal = finding->minimal,
        .needs_alphabet = finding->needs_alphabet,
        .domains = copy_string(report, finding->domains),
        .trace_caption = copy_string(report, finding->trace_caption),
        .loop_start = finding->loop_start,
    };
    VEC_FOR_EACH (note, &finding->notes)
        VEC_PUSH(&copy.notes, copy_string(report, *note));
    VEC_FOR_EACH (related, &finding->related)
        VEC_PUSH(&copy.related, (Related){related->span, copy_string(report, related->label)});
    VEC_ASSIGN(&copy.core, &finding->core);
    VEC_PUSH(&report->findings, copy);
    return &VEC_LAST(&report->findings);
}

static Fix copy_fix(Report *report, const Fix *fix) {
    Fix copy = {.title = copy_string(report, fix->title),
                .keeps_meaning = fix->keeps_meaning,
                .deleted_clause = fix->deleted_clause};
    VEC_FOR_EACH (edit, &fix->edits)
        VEC_PUSH(&copy.edits, (Edit){edit->span, copy_string(report, edit->text)});
    return copy;
}

Report *report_copy(const Report *report) {
    Report *copy = allocate_zeroed(1, sizeof *copy);
    copy->verdict = report->verdict;
    copy->partly_checked = report->partly_checked;
    copy->witness = report->witness ? trace_copy(report->witness) : NULL;
    VEC_FOR_EACH (finding, &report->findings) {
        Finding *added = report_add_copy(copy, finding);
        added->trace = finding->trace ? trace_copy(finding->trace) : NULL;
        VEC_FOR_EACH (fix, &finding->fixes)
            VEC_PUSH(&added->fixes, copy_fix(copy, fix));
    }
    return copy;
}

void finding_caption(const Finding *finding, Text *text) {
    size_t start = text->length;
    text_append(text, finding->trace_caption ? finding->trace_caption : "an example");
    text->bytes[start] = (char)toupper((unsigned char)text->bytes[start]);
}

bool finding_is_conflict(const Finding *finding) {
    return rule_get(finding->rule)->at_every_member && finding->core.count > 0;
}

uint32_t finding_mark_count(const Finding *finding) {
    return finding_is_conflict(finding) ? finding->core.count : 1;
}

Span finding_mark(const Spec *spec, const Finding *finding, uint32_t mark) {
    return finding_is_conflict(finding) ? spec->clauses.items[finding->core.items[mark]].span
                                        : finding->span;
}

uint32_t finding_mark_at(const Spec *spec, const Finding *finding, Span span) {
    for (uint32_t mark = 0; mark < finding_mark_count(finding); mark++) {
        Span marked = finding_mark(spec, finding, mark);
        if (marked.start <= span.end && span.start <= marked.end)
            return mark;
    }
    return NO_INDEX;
}
