#include "lsp/features/hover/reasons.h"

#include "core/lint/explain/reasoning/reasoning.h"
#include "core/lint/report_copy.h"
#include "lsp/analysis/finding_marks.h"
#include "lsp/features/explain.h"

enum { MOST_FINDINGS_EXPLAINED = 3 };

static const double REASONING_SECONDS = 1;

static void add_steps(Hover *hover, const Finding *finding) {
    if (!finding->reasoning.count)
        return;
    markup_paragraph(&hover->markup, reasoning_heading(finding->rule), "");
    for (uint32_t i = 0; i < finding->reasoning.count; i++) {
        text_format(hover_scratch(hover), "%u. %s", i + 1, finding->reasoning.items[i].text);
        markup_paragraph(&hover->markup, NULL, hover_shorten(&hover->scratch));
    }
}

static void add_repair(Hover *hover) {
    const Repair *repair = findings_repair(hover->request->findings, hover->request->budget);
    if (!repair)
        return;
    text_format(hover_scratch(hover), "%s.", repair->message);
    markup_paragraph(&hover->markup, "Repair", hover_shorten(&hover->scratch));
}

static bool is_marked_within(const Spec *spec, const Finding *finding, Span span) {
    for (uint32_t mark = 0; mark < finding_mark_count(finding); mark++)
        if (span_encloses(span, finding_mark(spec, finding, mark)))
            return true;
    return false;
}

void hover_add_reasons(Hover *hover, Span span) {
    const Findings *findings = hover->request->findings;
    if (!findings)
        return;
    Report *excerpt = allocate_zeroed(1, sizeof *excerpt);
    VEC_FOR_EACH (finding, &findings->report->findings)
        if (finding->has_core && excerpt->findings.count < MOST_FINDINGS_EXPLAINED &&
            is_marked_within(hover->spec, finding, span))
            report_add_copy(excerpt, finding);
    Budget budget;
    request_start_budget(hover->request, &budget, REASONING_SECONDS);
    report_add_reasoning(hover->spec, excerpt, &budget);
    bool is_in_conflict = false;
    VEC_FOR_EACH (finding, &excerpt->findings) {
        add_steps(hover, finding);
        is_in_conflict |= finding->rule == RULE_UNSATISFIABLE;
    }
    if (is_in_conflict)
        add_repair(hover);
    report_delete(excerpt);
}
