// Findings for people, each over an excerpt of the text.
#include "cli/output/groups.h"
#include "cli/output/snippet.h"
#include "core/lint/explain/timeline.h"

enum {
    MOST_MEMBERS_SHOWN = 20,
    MOST_OFFERS_SHOWN = 3,
    MOST_DELETIONS_LISTED = 100,
    GROUP_SAMPLES = 3,
    MOST_LINE_RUNS_LISTED = 20,
};

static Snippet snippet_for(const CheckedFile *file, const Finding *finding, Text *text) {
    return (Snippet){.path = file->path,
                     .spec = file->spec,
                     .style = file->style,
                     .ink = severity_ink(finding->severity),
                     .text = text};
}

// Returns how many members were left out.
static uint32_t mark_core(Snippet *snippet, const Finding *finding) {
    uint32_t count = 0;
    VEC_FOR_EACH (member, &finding->core) {
        Span span = snippet->spec->clauses.items[*member].span;
        if (span_encloses(finding->span, span))
            continue;
        if (count < MOST_MEMBERS_SHOWN)
            snippet_mark(snippet, span, core_label(finding, count), false);
        count++;
    }
    return count > MOST_MEMBERS_SHOWN ? count - MOST_MEMBERS_SHOWN : 0;
}

static void write_trace(Snippet *snippet, const Finding *finding) {
    Text words = {0};
    text_format(&words, "%s:", trace_caption(finding));
    snippet_footer(snippet, "trace", text_string(&words));
    text_truncate(&words, 0);
    timeline_render(snippet->spec, finding->trace, finding->loop_start,
                    snippet_block_width(snippet), &words);
    snippet_block(snippet, text_string(&words));
    text_free(&words);
}

static bool same_reasoning(const Finding *a, const Finding *b) {
    bool same = a->reasoning.count == b->reasoning.count;
    for (uint32_t i = 0; same && i < a->reasoning.count; i++)
        same = strcmp(a->reasoning.items[i].text, b->reasoning.items[i].text) == 0;
    return same;
}

static bool is_shown(const CheckedFile *file, const Finding *finding) {
    Groups groups = groups_of(file);
    bool is_folded = groups_fold(&groups, finding);
    groups_free(&groups);
    return !is_folded;
}

// The rules that a dead activity makes vacuous all have its proof, which is shown once.
static void write_reasoning(const CheckedFile *file, Snippet *snippet, const Finding *finding) {
    if (!finding->reasoning.count)
        return;
    for (const Finding *earlier = file->report->findings.items; earlier < finding; earlier++)
        if (same_reasoning(earlier, finding) && is_shown(file, earlier)) {
            Text words = {0};
            text_format(&words, "as for line %u",
                        source_line_of(file->spec->source, earlier->span.start));
            snippet_footer(snippet, "why", words.bytes);
            text_free(&words);
            return;
        }
    for (uint32_t i = 0; i < finding->reasoning.count; i++)
        snippet_item(snippet, "why", i, finding->reasoning.items[i].text);
}

// "3, 7-9, 12", of ascending lines.
static void list_lines(const IndexVec *lines, Text *words) {
    uint32_t next = 0;
    for (uint32_t runs = 0; next < lines->count && runs < MOST_LINE_RUNS_LISTED; runs++) {
        uint32_t first = next++;
        while (next < lines->count && lines->items[next] == lines->items[next - 1] + 1)
            next++;
        text_format(words, "%s%u", first ? ", " : "", lines->items[first]);
        if (next > first + 1)
            text_format(words, "-%u", lines->items[next - 1]);
    }
    if (next < lines->count)
        text_format(words, " and %u more", lines->count - next);
}

// The excerpt may not show what is to go, so its lines are named unless it is the marked clause.
static void write_repair(Snippet *snippet, const Finding *finding, const Repair *repair) {
    const Spec *spec = snippet->spec;
    IndexVec lines = {0};
    VEC_FOR_EACH (clause, &repair->remove)
        VEC_PUSH(&lines, source_line_of(spec->source, spec->clauses.items[*clause].span.start));
    indices_make_set(&lines);
    Text words = {0};
    text_append(&words, repair->message);
    if (lines.count > 1 || lines.items[0] != source_line_of(spec->source, finding->span.start)) {
        text_append(&words, lines.count == 1 ? " (line " : " (lines ");
        list_lines(&lines, &words);
        text_append_char(&words, ')');
    }
    snippet_footer(snippet, "repair", words.bytes);
    text_free(&words);
    VEC_FREE(&lines);
}

// Deleting a marked clause is an offer that goes without saying.
static void write_fixes(Snippet *snippet, const Finding *finding) {
    uint32_t offers = 0;
    VEC_FOR_EACH (fix, &finding->fixes) {
        if (fix->keeps_meaning)
            snippet_footer(snippet, "fix", fix->title);
        else if (fix->deleted_clause == NO_INDEX && offers++ < MOST_OFFERS_SHOWN)
            snippet_footer(snippet, "try", fix->title);
    }
}

void text_finding_write(const CheckedFile *file, const Finding *finding, Text *text) {
    Snippet snippet = snippet_for(file, finding, text);
    snippet_headline(&snippet, finding->severity, finding->rule, finding->message);
    snippet_mark(&snippet, finding->span, finding->label, true);
    uint32_t left_out = mark_core(&snippet, finding);
    VEC_FOR_EACH (related, &finding->related)
        snippet_mark(&snippet, related->span, related->label, false);
    snippet_excerpt(&snippet);
    snippet_count_unmarked(&snippet, left_out);
    write_reasoning(file, &snippet, finding);
    VEC_FOR_EACH (note, &finding->notes)
        snippet_footer(&snippet, "note", *note);
    if (finding->trace)
        write_trace(&snippet, finding);
    if (finding->help)
        snippet_footer(&snippet, "help", finding->help);
    write_fixes(&snippet, finding);
    if (carries_repair(file->report, finding))
        write_repair(&snippet, finding, &file->report->repair);
    text_append_char(text, '\n');
}

static void describe_lines(const CheckedFile *file, const Group *group, Text *words) {
    IndexVec lines = {0};
    for (uint32_t i = group->shown; i < group->members.count; i++)
        VEC_PUSH(&lines, source_line_of(file->spec->source, group->members.items[i]->span.start));
    indices_make_set(&lines);
    text_append(words, lines.count == 1 ? "all are on line " : "they are on lines ");
    list_lines(&lines, words);
    VEC_FREE(&lines);
}

static void write_group(const CheckedFile *file, const Group *group, Text *text) {
    const Finding **folded = group->members.items + group->shown;
    uint32_t count = group->members.count - group->shown;
    Snippet snippet = snippet_for(file, folded[0], text);
    Text words = {0};
    group_describe(group, &words);
    snippet_headline(&snippet, folded[0]->severity, folded[0]->rule, text_string(&words));
    for (uint32_t i = 0; i < count && i < GROUP_SAMPLES; i++)
        snippet_mark(&snippet, folded[i]->span, NULL, true);
    snippet_excerpt(&snippet);
    text_truncate(&words, 0);
    describe_lines(file, group, &words);
    snippet_footer(&snippet, "note", text_string(&words));
    snippet_footer(&snippet, "help",
                   "`--format concise` gives a line for each, and `--no-group` shows each in full");
    text_append_char(text, '\n');
    text_free(&words);
}

static void write_file(const CheckedFile *file, Text *text) {
    deletions_write(file, file->grouped ? MOST_DELETIONS_LISTED : UINT32_MAX, text);
    if (file->deletions->list.count)
        text_append_char(text, '\n');
    VEC_FOR_EACH (note, &file->spec->notes) {
        note_write(file->path, *note, file->style, text);
        text_append_char(text, '\n');
    }
    Groups groups = groups_of(file);
    VEC_FOR_EACH (finding, &file->report->findings)
        if (!groups_fold(&groups, finding))
            text_finding_write(file, finding, text);
    VEC_FOR_EACH (group, &groups)
        if (group->shown < group->members.count)
            write_group(file, group, text);
    groups_free(&groups);
}

static void end(const RunSummary *summary, Text *text) {
    tally_write(&summary->tally, summary->style, text);
}

const OutputFormat TEXT_FORMAT = {.file = write_file, .separator = "", .end = end};
