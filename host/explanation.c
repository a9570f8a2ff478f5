#include "host/explanation.h"

#include "core/formats/minerful/confidence.h"
#include "core/lint/explain/reasoning/reasoning.h"
#include "core/lint/fixes/repair.h"

bool report_explain(const Spec *spec, Report *report, const LintOptions *options,
                    const Budget *budget) {
    uint32_t explained = report_add_reasoning(spec, report, budget);
    double *confidences = report->verdict == VERDICT_UNSAT ? minerful_confidences(spec) : NULL;
    report_add_repair(spec, report, confidences, options->engine, budget);
    free(confidences);
    return explained || report->repair.remove.count;
}
