#include "core/lint/report_copy.h"

Finding *report_add_copy(Report *report, const Finding *finding) {
    Finding copy = {
        .rule = finding->rule,
        .severity = finding->severity,
        .span = finding->span,
        .message = arena_keep(&report->arena, finding->message),
        .label = arena_keep(&report->arena, finding->label),
        .help = arena_keep(&report->arena, finding->help),
        .has_core = finding->has_core,
        .minimal = finding->minimal,
        .needs_alphabet = finding->needs_alphabet,
        .domains = arena_keep(&report->arena, finding->domains),
        .trace_caption = arena_keep(&report->arena, finding->trace_caption),
        .loop_start = finding->loop_start,
    };
    VEC_FOR_EACH (note, &finding->notes)
        VEC_PUSH(&copy.notes, arena_keep(&report->arena, *note));
    VEC_FOR_EACH (related, &finding->related)
        VEC_PUSH(&copy.related,
                 (Related){related->span, arena_keep(&report->arena, related->label)});
    VEC_ASSIGN(&copy.core, &finding->core);
    VEC_PUSH(&report->findings, copy);
    return &VEC_LAST(&report->findings);
}

static Fix copy_fix(Report *report, const Fix *fix) {
    Fix copy = {.title = arena_keep(&report->arena, fix->title),
                .keeps_meaning = fix->keeps_meaning,
                .deleted_clause = fix->deleted_clause};
    VEC_FOR_EACH (edit, &fix->edits)
        VEC_PUSH(&copy.edits, (Edit){edit->span, arena_keep(&report->arena, edit->text)});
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
