#include "core/lint/explain/explanation.h"

#include "core/lint/explain/reasoning/reasoning.h"
#include "core/lint/fixes/repair.h"
#include "core/model/format.h"

Repair report_repair(const Spec *spec, const Report *report, const LintOptions *options,
                     Arena *arena, const Budget *budget) {
    if (report->verdict != VERDICT_UNSAT)
        return (Repair){0};
    double *confidences = spec->notation->confidences ? spec->notation->confidences(spec) : NULL;
    Repair repair = repair_find(spec, report, confidences, options->engine, arena, budget);
    free(confidences);
    return repair;
}

void report_explain(const Spec *spec, Report *report, const LintOptions *options,
                    const Budget *budget) {
    report_add_reasoning(spec, report, budget);
    report->repair = report_repair(spec, report, options, &report->arena, budget);
}
