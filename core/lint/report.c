#include "core/lint/report.h"

#include "core/base/sort.h"

void finding_drop_reasoning(Finding *finding) {
    VEC_FOR_EACH (step, &finding->reasoning) {
        VEC_FREE(&step->from);
        VEC_FREE(&step->uses);
    }
    VEC_FREE(&finding->reasoning);
}

void finding_free(Finding *finding) {
    finding_drop_reasoning(finding);
    VEC_FREE(&finding->notes);
    VEC_FREE(&finding->related);
    VEC_FOR_EACH (fix, &finding->fixes)
        VEC_FREE(&fix->edits);
    VEC_FREE(&finding->fixes);
    VEC_FREE(&finding->core);
    trace_delete(finding->trace);
}

void repair_free(Repair *repair) {
    VEC_FREE(&repair->remove);
    VEC_FREE(&repair->fix.edits);
    *repair = (Repair){0};
}

void report_delete(Report *report) {
    if (!report)
        return;
    VEC_FOR_EACH (finding, &report->findings)
        finding_free(finding);
    VEC_FREE(&report->findings);
    repair_free(&report->repair);
    trace_delete(report->witness);
    arena_free(&report->arena);
    free(report);
}

const char *verdict_name(Verdict verdict) {
    static const char *const NAMES[] = {"unknown", "sat", "unsat", "invalid"};
    return NAMES[verdict];
}

int findings_compare(const void *left, const void *right) {
    const Finding *a = left, *b = right;
    if (a->span.start != b->span.start)
        return a->span.start < b->span.start ? -1 : 1;
    if (a->rule != b->rule)
        return a->rule < b->rule ? -1 : 1;
    return strcmp(a->message, b->message);
}

void report_sort(Report *report) {
    VEC_SORT(&report->findings, findings_compare);
}

uint32_t report_count(const Report *report, RuleId rule) {
    uint32_t count = 0;
    VEC_FOR_EACH (finding, &report->findings)
        count += finding->rule == rule;
    return count;
}
