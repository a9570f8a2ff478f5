#include "cli/output/groups.h"
#include "cli/output/html/diagram/diagram.h"
#include "cli/output/html/item.h"
#include "cli/output/html/markup.h"
#include "cli/output/html/sections.h"

enum { MOST_QUOTED = 25 }; // Of one list of clauses.

static void write_quotations(const Chapter *chapter, const IndexVec *clauses, const Item *except) {
    uint32_t count = 0;
    VEC_FOR_EACH (clause, clauses) {
        const Item *item = &chapter->items.items[*clause];
        if (item != except && count++ < MOST_QUOTED)
            item_write_quotation(chapter, item, (Span){0});
    }
    if (count > MOST_QUOTED)
        text_format(chapter->text, "<tr><td colspan=\"3\" class=\"aside\">And %u more.</td></tr>\n",
                    count - MOST_QUOTED);
}

static void write_divider(const char *words, Text *text) {
    text_format(text, "<tr class=\"divider\"><th colspan=\"3\">%s</th></tr>\n", words);
}

// Where the finding stands, and then the rest of its core.
static void write_places(const Chapter *chapter, const Finding *finding) {
    const Item *subject = chapter_item_of(chapter, finding);
    bool is_member = subject && indices_contain(&finding->core, subject - chapter->items.items);
    text_append(chapter->text, "<table class=\"items quoted\">\n");
    if (is_member && is_conflict(finding)) {
        write_quotations(chapter, &finding->core, NULL);
    } else {
        if (subject)
            item_write_quotation(chapter, subject, finding->span);
        else if (finding->rule == RULE_SYNTAX ||
                 (span_length(finding->span) && spec_is_written_by_hand(chapter->spec)))
            place_write_quotation(chapter, finding->span, finding->label);
        if (finding->core.count > is_member)
            write_divider(finding->rule == RULE_REDUNDANT ? "Implied by" : "Because of",
                          chapter->text);
        write_quotations(chapter, &finding->core, subject);
    }
    if (finding->related.count)
        write_divider("See also", chapter->text);
    VEC_FOR_EACH (related, &finding->related)
        place_write_quotation(chapter, related->span, related->label);
    text_append(chapter->text, "</table>\n");
}

static void write_reasoning(const Finding *finding, Text *text) {
    if (!finding->reasoning.count)
        return;
    text_append(text, "<h5>Why</h5>\n<ol class=\"reasoning\">\n");
    VEC_FOR_EACH (step, &finding->reasoning) {
        text_append(text, "<li>");
        html_sentence(step->text, text);
        text_append(text, "</li>\n");
    }
    text_append(text, "</ol>\n");
}

static void write_advice_line(const char *lead, const char *words, Text *text) {
    text_format(text, "<p><span class=\"lead\">%s</span>", lead);
    html_sentence(words, text);
    text_append(text, "</p>\n");
}

static bool is_quoted_by(const Item *item, const char *note) {
    return item && item->statement->sentence && strcmp(item->clause->caveat, note) == 0;
}

// Whether the note only gives the words of a requirement, which the page has beside its name.
static bool is_quotation(const Chapter *chapter, const Finding *finding, const char *note) {
    VEC_FOR_EACH (member, &finding->core)
        if (is_quoted_by(&chapter->items.items[*member], note))
            return true;
    return is_quoted_by(chapter_item_of(chapter, finding), note);
}

// Deleting a quoted clause is an offer that goes without saying.
static void write_advice(const Finding *finding, Text *text) {
    Text advice = {0};
    if (finding->help)
        write_advice_line("", finding->help, &advice);
    VEC_FOR_EACH (fix, &finding->fixes)
        if (fix->keeps_meaning || fix->deleted_clause == NO_INDEX)
            write_advice_line(fix->keeps_meaning ? "Without changing the meaning: " : "One way: ",
                              fix->title, &advice);
    if (advice.length)
        text_format(text, "<h5>What to do</h5>\n%s", advice.bytes);
    text_free(&advice);
}

static void write_kind(const Finding *finding, Text *text) {
    const char *severity = severity_name(finding->severity);
    const Rule *rule = rule_get(finding->rule);
    text_format(text, "<span class=\"badge %s\" title=\"", severity);
    html_text(rule->summary, text);
    text_format(text, "\">%s: %s</span> ", severity, rule->name);
}

static void write_finding(const Chapter *chapter, const Finding *finding) {
    Text *text = chapter->text;
    text_format(text, "<article class=\"card %s\" id=\"", severity_name(finding->severity));
    chapter_name_finding(chapter, finding);
    text_append(text, "\">\n<h4>");
    write_kind(finding, text);
    html_prose(finding->message, text);
    text_append(text, "</h4>\n");
    write_places(chapter, finding);
    write_reasoning(finding, text);
    diagram_write_conflict(chapter, finding);
    VEC_FOR_EACH (note, &finding->notes)
        if (!is_quotation(chapter, finding, *note))
            html_note(*note, text);
    trace_figure_write(chapter, finding);
    write_advice(finding, text);
    text_append(text, "</article>\n");
}

static void write_folded(const Chapter *chapter, const Group *group) {
    Text *text = chapter->text, words = {0};
    const Finding *first = group->members.items[0];
    group_describe(group, &words);
    text_format(text, "<details class=\"card %s\"><summary>", severity_name(first->severity));
    write_kind(first, text);
    html_prose(text_string(&words), text);
    text_append(text, "</summary>\n");
    for (uint32_t i = group->shown; i < group->members.count; i++)
        write_finding(chapter, group->members.items[i]);
    text_append(text, "</details>\n");
    text_free(&words);
}

// The gravest first, as the reader has no file to follow them through.
void findings_section_write(const Chapter *chapter) {
    const Report *report = chapter->file->report;
    if (!report->findings.count)
        return;
    text_format(chapter->text, "<h3 id=\"file%u-findings\">Findings</h3>\n", chapter->file->number);
    Groups groups = groups_of(chapter->file);
    for (Severity severity = SEVERITY_ERROR; severity >= SEVERITY_HINT; severity--) {
        VEC_FOR_EACH (finding, &report->findings)
            if (finding->severity == severity && !groups_fold(&groups, finding))
                write_finding(chapter, finding);
        VEC_FOR_EACH (group, &groups)
            if (group->members.items[0]->severity == severity &&
                group->shown < group->members.count)
                write_folded(chapter, group);
    }
    groups_free(&groups);
}

void repair_section_write(const Chapter *chapter) {
    const Repair *repair = &chapter->file->report->repair;
    if (!repair->remove.count)
        return;
    Text *text = chapter->text;
    text_format(text, "<h3 id=\"file%u-repair\">Repair</h3>\n<article class=\"card good\">\n<h4>",
                chapter->file->number);
    html_sentence(repair->message, text);
    text_append(text, "</h4>\n<table class=\"items quoted\">\n");
    write_quotations(chapter, &repair->remove, NULL);
    text_append(text, "</table>\n</article>\n");
}
