#include "lsp/analysis/finding_marks.h"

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
