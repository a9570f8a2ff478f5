#include "cli/output/html/item.h"

#include "cli/output/html/markup.h"
#include "core/base/utf8.h"
#include "core/formats/export/to_decl.h"
#include "core/model/english/describe.h"
#include "core/model/template_call.h"
#include "core/model/written/formula.h"

enum { QUOTED_BYTES = 300, QUOTED_BEFORE_MARK = 80 };

void item_describe(const Chapter *chapter, const Item *item, Text *words) {
    const Statement *statement = item->statement;
    if (statement->sentence) {
        text_append(words, statement->sentence);
    } else if (item->clause) {
        describe_meaning(chapter->spec, item->clause->expr, words);
        text_append(words, item->clause->conditions ? item->clause->conditions : "");
    } else if (statement->kind == STATEMENT_SCENARIO) {
        text_format(words, "the requirements must %s this run",
                    statement->keyword == KEYWORD_ACCEPT ? "allow" : "forbid");
    } else {
        text_append(words, statement->kind == STATEMENT_ASSERT ? "this must follow: "
                                                               : "this must be possible: ");
        describe_meaning(chapter->spec, statement->expr, words);
    }
}

static void write_activities(const Spec *spec, const Expr *argument, Text *text) {
    uint32_t count = activity_count(argument);
    text_append(text, count > 1 ? "(" : "");
    for (uint32_t i = 0; i < count; i++) {
        text_separate(text, i, count, "or");
        text_append(text, "<b>");
        html_text(spec->symbols.items[activity_at(argument, i)->symbol].name, text);
        text_append(text, "</b>");
    }
    text_append(text, count > 1 ? ")" : "");
}

// Activities are named by phrases, which would run into the sentence if they were not set apart.
static void write_template_sentence(const Spec *spec, const Clause *clause, Text *text) {
    const Expr *call = clause->expr;
    Text arguments[2] = {{0}, {0}};
    for (uint32_t i = 0; i < call->count; i++)
        write_activities(spec, call->operands[i], &arguments[i]);
    const char *const marked_up[] = {text_string(&arguments[0]), text_string(&arguments[1])};
    template_sentence(call->called, call->times, marked_up, text);
    html_prose(clause->conditions ? clause->conditions : "", text);
    text_free(&arguments[0]);
    text_free(&arguments[1]);
}

static void write_meaning(const Chapter *chapter, const Item *item) {
    Text words = {0};
    item_describe(chapter, item, &words);
    text_append(chapter->text, "<td class=\"meaning\">");
    if (spec_is_declare(chapter->spec) && item->clause->expr->kind == EXPR_TEMPLATE)
        write_template_sentence(chapter->spec, item->clause, chapter->text);
    else if (item->statement->sentence || spec_is_declare(chapter->spec))
        html_text(text_string(&words), chapter->text);
    else
        html_sentence(text_string(&words), chapter->text);
    if (item->clause && clause_is_partly_checked(item->clause))
        text_append(chapter->text, "<small>Only partly checked.</small>");
    text_append(chapter->text, "</td>");
    text_free(&words);
}

static void write_name(const Chapter *chapter, const Item *item, bool links) {
    Text *text = chapter->text;
    const char *name = item->statement->name;
    text_append(text, "<th scope=\"row\">");
    if (links) {
        text_append(text, "<a href=\"#");
        chapter_name_item(chapter, item);
        text_append(text, "\">");
    }
    bool has_lines = spec_is_written_by_hand(chapter->spec);
    uint32_t number = has_lines ? source_line_of(chapter->spec->source, item->span.start)
                                : item - chapter->items.items + 1;
    if (name)
        html_text(name, text);
    else
        text_format(text, "<span class=\"line\">%s %u</span>", has_lines ? "line" : "no.", number);
    text_append(text, links ? "</a>" : "");
    if (name && has_lines)
        text_format(text, "<small>line %u</small>", number);
    if (item->clause && item->clause->is_assumption)
        text_append(text, "<small>an assumption</small>");
    text_append(text, "</th>");
}

// The nearest start of a character within the span.
static uint32_t character_start(const char *source, uint32_t offset, Span span) {
    offset = span_clamp(span, offset);
    while (offset > span.start && utf8_continues(source[offset]))
        offset--;
    return offset;
}

static void write_excerpt(const char *source, Span whole, Span marked, Text *text) {
    uint32_t start = whole.start;
    if (span_length(whole) > QUOTED_BYTES && marked.start > start + QUOTED_BEFORE_MARK)
        start = character_start(source, marked.start - QUOTED_BEFORE_MARK, whole);
    Span shown = {start, character_start(source, start + QUOTED_BYTES, whole)};
    marked = (Span){character_start(source, marked.start, shown),
                    character_start(source, marked.end, shown)};
    text_append(text, shown.start > whole.start ? "…" : "");
    html_bytes(source + shown.start, marked.start - shown.start, text);
    if (span_length(marked)) {
        text_append(text, "<mark>");
        html_bytes(source + marked.start, span_length(marked), text);
        text_append(text, "</mark>");
    }
    html_bytes(source + marked.end, shown.end - marked.end, text);
    text_append(text, shown.end < whole.end ? "…" : "");
}

// False, with nothing appended, if the file itself has the formula as people can read it.
static bool spell_formula(const Chapter *chapter, const Item *item, Text *formula) {
    if (item->statement->translation) {
        text_append(formula, item->statement->translation);
    } else if (spec_is_declare(chapter->spec)) {
        decl_write_constraint(chapter->spec, item->clause, formula);
        while (strchr(" |", formula->bytes[formula->length - 1]))
            text_truncate(formula, formula->length - 1);
    }
    return formula->length > 0;
}

// What a Declare template stands for.
static void write_definition(const Chapter *chapter, const Clause *clause) {
    Text formula = {0};
    if (!clause->weakened && formula_write(chapter->spec, clause->formula, &formula) &&
        formula.length <= QUOTED_BYTES) {
        text_append(chapter->text, "<small><code>");
        html_text(formula.bytes, chapter->text);
        text_append(chapter->text, "</code></small>");
    }
    text_free(&formula);
}

void item_write_cells(const Chapter *chapter, const Item *item) {
    Text *text = chapter->text, formula = {0};
    write_name(chapter, item, false);
    write_meaning(chapter, item);
    text_append(text, "<td class=\"formula\"><code>");
    if (spell_formula(chapter, item, &formula))
        html_text(formula.bytes, text);
    else
        html_bytes(source_text(chapter->spec->source) + item->span.start, span_length(item->span),
                   text);
    text_append(text, "</code>");
    if (spec_is_declare(chapter->spec))
        write_definition(chapter, item->clause);
    text_append(text, "</td>");
    text_free(&formula);
}

void item_write_quotation(const Chapter *chapter, const Item *item, Span marked) {
    Text *text = chapter->text, formula = {0};
    text_append(text, "<tr>");
    write_name(chapter, item, true);
    write_meaning(chapter, item);
    text_append(text, "<td class=\"formula\"><code>");
    if (spell_formula(chapter, item, &formula))
        write_excerpt(formula.bytes, (Span){0, formula.length}, (Span){0}, text);
    else
        write_excerpt(source_text(chapter->spec->source), item->span,
                      span_encloses(marked, item->span) ? (Span){0} : marked, text);
    text_append(text, "</code></td></tr>\n");
    text_free(&formula);
}

void place_write_quotation(const Chapter *chapter, Span place, const char *label) {
    Text *text = chapter->text;
    const Source *source = chapter->spec->source;
    uint32_t line = source_line_of(source, place.start);
    Span whole = source_line_span(source, line);
    whole.start += strspn(source_text(source) + whole.start, " \t");
    text_format(
        text,
        "<tr><th scope=\"row\"><span class=\"line\">line %u</span></th><td class=\"meaning\">",
        line);
    html_sentence(label ? label : "", text);
    text_append(text, "</td><td class=\"formula\"><code>");
    write_excerpt(source_text(source), whole, place, text);
    text_append(text, "</code></td></tr>\n");
}
