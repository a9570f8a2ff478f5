#include "cli/output/html/item.h"
#include "cli/output/html/markup.h"
#include "cli/output/html/sections.h"

enum { MOST_IDLE_UNFOLDED = 20 };

typedef enum { IDLE_ROWS = 1, OTHER_ROWS = 2, ALL_ROWS = IDLE_ROWS | OTHER_ROWS } RowChoice;

static const char *badge_words(const Finding *finding) {
    if (is_conflict(finding))
        return "in conflict";
    return finding->rule == RULE_DEAD_ACTIVITY ? "blocks an activity"
                                               : rule_get(finding->rule)->name;
}

// One for each rule, which links to its first finding.
static void write_badges(const Chapter *chapter, const Item *item) {
    Text *text = chapter->text;
    bool shown[RULE_COUNT] = {0};
    text_append(text, "<td class=\"badges\">");
    VEC_FOR_EACH (index, &item->findings) {
        const Finding *finding = &chapter->file->report->findings.items[*index];
        if (shown[finding->rule])
            continue;
        shown[finding->rule] = true;
        text_format(text, "<a class=\"badge %s\" href=\"#", severity_name(finding->severity));
        chapter_name_finding(chapter, finding);
        text_format(text, "\">%s</a> ", badge_words(finding));
    }
    if (item->is_given_up)
        text_format(text, "<a class=\"badge good\" href=\"#file%u-repair\">could go</a>",
                    chapter->file->number);
    text_append(text, "</td>");
}

static void write_row(const Chapter *chapter, const Item *item) {
    text_format(chapter->text, "<tr class=\"%s\" id=\"", bearing_name(item->bearing));
    chapter_name_item(chapter, item);
    text_append(chapter->text, "\">");
    item_write_cells(chapter, item);
    write_badges(chapter, item);
    text_append(chapter->text, "</tr>\n");
}

static void open_table(Text *text) {
    text_append(
        text, "<table class=\"items\">\n<thead><tr><th>Name</th><th>In English</th><th>Formula</th>"
              "<th>Findings</th></tr></thead>\n<tbody>\n");
}

static void write_clauses(const Chapter *chapter, uint32_t part, RowChoice choice) {
    open_table(chapter->text);
    VEC_FOR_EACH (item, &chapter->items)
        if (item->clause && item->clause->part == part &&
            choice & (item->bearing == BEARING_IDLE ? IDLE_ROWS : OTHER_ROWS))
            write_row(chapter, item);
    text_append(chapter->text, "</tbody></table>\n");
}

// In a mined model, those that add nothing would bury the few that do.
static void write_part(const Chapter *chapter, uint32_t part) {
    Text *text = chapter->text;
    if (chapter->spec->parts.count > 1) {
        text_append(text, "<h4>");
        html_text(chapter->spec->parts.items[part], text);
        text_append(text, "</h4>\n");
    }
    uint32_t idle = 0;
    VEC_FOR_EACH (item, &chapter->items)
        idle += item->clause && item->clause->part == part && item->bearing == BEARING_IDLE;
    bool folds = chapter->file->grouped && idle > MOST_IDLE_UNFOLDED;
    write_clauses(chapter, part, folds ? OTHER_ROWS : ALL_ROWS);
    if (folds) {
        text_format(text,
                    "<details class=\"card hint\"><summary>%u more, which add nothing</summary>\n",
                    idle);
        write_clauses(chapter, part, IDLE_ROWS);
        text_append(text, "</details>\n");
    }
}

static void write_tests(const Chapter *chapter) {
    text_append(chapter->text,
                "<h3>Tests</h3>\n<p class=\"aside\">These ask nothing of the system. "
                "They say what the requirements are meant to achieve.</p>\n");
    open_table(chapter->text);
    VEC_FOR_EACH (item, &chapter->items)
        if (!item->clause)
            write_row(chapter, item);
    text_append(chapter->text, "</tbody></table>\n");
}

static void write_declarations(const Chapter *chapter) {
    const Spec *spec = chapter->spec;
    if (!spec_is_written_by_hand(spec))
        return;
    Text lines = {0};
    VEC_FOR_EACH (statement, &spec->statements)
        if (statement->kind == STATEMENT_DECLARATION || statement->kind == STATEMENT_LET) {
            html_bytes(source_text(spec->source) + statement->span.start,
                       span_length(statement->span), &lines);
            text_append_char(&lines, '\n');
        }
    if (lines.length)
        text_format(chapter->text, "<h3>Declarations</h3>\n<pre>%s</pre>\n", lines.bytes);
    text_free(&lines);
}

void requirements_section_write(const Chapter *chapter) {
    const Spec *spec = chapter->spec;
    if (spec->clauses.count) {
        text_format(chapter->text, "<h3 id=\"file%u-requirements\">Requirements</h3>\n",
                    chapter->file->number);
        for (uint32_t part = 0; part == 0 || part < spec->parts.count; part++)
            write_part(chapter, part);
    }
    if (chapter->items.count > spec->clauses.count)
        write_tests(chapter);
    write_declarations(chapter);
}
