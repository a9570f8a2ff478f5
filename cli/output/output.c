#include "cli/output/output.h"

#include <inttypes.h>

#include "core/base/display.h"

bool carries_repair(const Report *report, const Finding *finding) {
    if (!report || !report->repair.remove.count || finding->rule != RULE_UNSATISFIABLE)
        return false;
    for (const Finding *later = &VEC_LAST(&report->findings); later > finding; later--)
        if (later->rule == RULE_UNSATISFIABLE)
            return false;
    return true;
}

void explanation_write(const Finding *finding, Text *text) {
    text_append(text, finding->message);
    for (uint32_t i = 0; i < finding->reasoning.count; i++)
        text_format(text, "%s\n%u. %s", i ? "" : "\nwhy:", i + 1, finding->reasoning.items[i].text);
    VEC_FOR_EACH (note, &finding->notes)
        text_format(text, "\nnote: %s", *note);
    if (finding->help)
        text_format(text, "\nhelp: %s", finding->help);
}

const char *trace_caption(const Finding *finding) {
    return finding->trace_caption ? finding->trace_caption : "for example";
}

const char *core_label(const Finding *finding, uint32_t position) {
    if (position > 0)
        return "and this";
    if (rule_get(finding->rule)->at_every_member)
        return "conflicts with this";
    return finding->rule == RULE_REDUNDANT ? "implied by this" : "because of this";
}

void note_write(const char *path, const char *note, Style style, Text *text) {
    style_format(style, INK_BOLD, text, "%s: note:", path);
    style_format(style, INK_PLAIN, text, " %s", note);
    text_append_char(text, '\n');
}

void deletion_describe(const Deletion *deletion, Text *text) {
    text_format(text, "deleted %s", deletion->excerpt);
    if (deletion->name)
        text_format(text, " (`%s`)", deletion->name);
    text_format(text, ", as %s", deletion->reason);
}

void deletions_write(const CheckedFile *file, uint32_t most, Text *text) {
    uint32_t count = file->deletions->list.count;
    Text words = {0};
    for (uint32_t i = 0; i < count && i <= most; i++) {
        text_truncate(&words, 0);
        if (i < most)
            deletion_describe(&file->deletions->list.items[i], &words);
        else
            text_format(&words, "deleted %u more; with `--no-group`, --fix lists all", count - i);
        note_write(file->path, words.bytes, file->style, text);
    }
    text_free(&words);
}

void stats_write(const char *path, const SolverStats *stats, double seconds, Text *text) {
    display_string(path, text);
    text_format(text,
                ": %.3f s, %" PRIu64 " questions, %" PRIu64 " SAT calls, %" PRIu64
                " SAT conflicts, %" PRIu64 " states, "
                "%" PRIu64 " cubes, %" PRIu64 " frames, %" PRIu64 " steps unrolled\n",
                seconds, stats->questions, stats->sat_calls, stats->sat_conflicts, stats->states,
                stats->cubes, stats->frames, stats->unrolled);
}
