#include "core/lint/report.h"

void finding_free(Finding *finding) {
    VEC_FREE(&finding->notes);
    VEC_FREE(&finding->related);
    VEC_FOR_EACH (fix, &finding->fixes)
        VEC_FREE(&fix->edits);
    VEC_FREE(&finding->fixes);
    VEC_FREE(&finding->core);
    trace_delete(finding->trace);
}

void report_delete(Report *report) {
    if (!report)
        return;
    VEC_FOR_EACH (finding, &report->findings)
        finding_free(finding);
    VEC_FREE(&report->findings);
    trace_delete(report->witness);
    arena_free(&report->arena);
    free(report);
}

const char *verdict_name(Verdict verdict) {
    static const char *const NAMES[] = {"unknown", "sat", "unsat", "invalid"};
    return NAMES[verdict];
}
