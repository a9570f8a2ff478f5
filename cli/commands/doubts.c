#include "cli/commands/doubts.h"

#include "cli/output/output.h"

void doubts_count_unshown(Job *job, uint32_t count) {
    if (count <= MOST_DOUBTS_SHOWN)
        return;
    Text note = {0};
    text_format(&note, "%u more like these; `ltlf-lint check` lists them",
                count - MOST_DOUBTS_SHOWN);
    note_write(job->input->path, note.bytes, job->error_style, &job->errors);
    text_free(&note);
}

void doubts_list(Job *job, const Spec *spec) {
    Report *doubts = lint_doubts(spec, &job->input->settings->lint, &job->budget);
    for (uint32_t i = 0; i < doubts->findings.count && i < MOST_DOUBTS_SHOWN; i++) {
        const Finding *finding = &doubts->findings.items[i];
        if (finding->rule != RULE_DIALECT_GUESS) // The notes say that.
            concise_line_write(job->input->path, source_position(spec->source, finding->span.start),
                               finding, job->error_style, &job->errors);
    }
    doubts_count_unshown(job, doubts->findings.count);
    report_delete(doubts);
}

void doubts_show(Job *job, const Spec *spec) {
    Report *doubts = lint_doubts(spec, &job->input->settings->lint, &job->budget);
    CheckedFile file = {.path = job->input->path, .spec = spec, .style = job->error_style};
    for (uint32_t i = 0; i < doubts->findings.count && i < MOST_DOUBTS_SHOWN; i++)
        text_finding_write(&file, &doubts->findings.items[i], &job->errors);
    doubts_count_unshown(job, doubts->findings.count);
    report_delete(doubts);
}
