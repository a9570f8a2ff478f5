#include "core/formats/decl/lists.h"

#include "core/base/marks.h"
#include "core/model/text/characters.h"

// Each colon that is tried costs a pass over the line.
enum { MOST_COLONS_TRIED = 8 };

// Before a `# remark` or `// remark`. A value such as `#fff` starts none.
static Span without_remark(const char *text, Span span) {
    for (uint32_t at = span.start + 1; at + 1 < span.end; at++)
        if ((text[at] == '#' ? skip_blanks(text, at + 1, span.end) > at + 1
                             : text[at] == '/' && text[at + 1] == '/') &&
            skip_blanks_back(text, span.start, at) < at)
            return trim_blanks(text, (Span){span.start, at});
    return span;
}

void lists_continue(Model *model, Span line) {
    VEC_PUSH(&model->list_lines, without_remark(model->builder->text, line));
    VEC_LAST(&model->lists).count++;
}

void lists_start(Model *model, ListKind kind, const DeclLine *line) {
    // The grammar found no colon in an odd domain, so all of it is the head for now.
    bool is_split = line->kind != LINE_TEXT && line->kind != LINE_CONSTRAINT;
    Span head = is_split ? line->head : line->span;
    VEC_PUSH(&model->lists, (List){kind, line->span, head, model->list_lines.count, 0});
    lists_continue(model, is_split ? line->body : (Span){head.end, head.end});
}

static bool names_template(const char *text, Span span) {
    uint32_t times;
    return template_find(text + span.start, span_length(span), &times) ||
           template_unread_help(text + span.start, span_length(span));
}

// The end of the line, unless a colon follows a declared activity.
static uint32_t colon_after_activity(const Model *model, const List *list) {
    const char *text = model->builder->text;
    uint32_t colon = span_find(text, (Span){list->head.start, list->line.end}, ':');
    for (int tried = 0; tried < MOST_COLONS_TRIED && colon < list->line.end; tried++) {
        Span name = trim_blanks(text, (Span){list->head.start, colon});
        if (model_declares(model, decl_name(model, name)))
            return colon;
        colon = span_find(text, (Span){colon + 1, list->line.end}, ':');
    }
    return list->line.end;
}

// In a head that runs to the end of its line, as `org:role:clerk, boss` does.
static uint32_t colon_in_head(const char *text, const List *list) {
    Span head = list->head;
    uint32_t colon = span_find(text, head, ':');
    if (list->kind == LIST_BINDING || names_template(text, (Span){head.start, colon}))
        return colon;
    for (uint32_t at = colon; at < head.end && text[at] != ','; at++)
        colon = text[at] == ':' ? at : colon;
    return colon;
}

static void settle_head(Model *model, List *list) {
    const char *text = model->builder->text;
    uint32_t end = list->line.end, colon = end;
    if (list->kind == LIST_BINDING && !model_declares(model, decl_name(model, list->head)))
        colon = colon_after_activity(model, list);
    if (colon == end && list->head.end == end)
        colon = colon_in_head(text, list);
    if (colon == end)
        return;
    list->head = trim_blanks(text, (Span){list->head.start, colon});
    model->list_lines.items[list->first] =
        without_remark(text, trim_blanks(text, (Span){colon + 1, end}));
}

void lists_finish(Model *model) {
    SpanVec names = {0};
    VEC_FOR_EACH (list, &model->lists) {
        if (!model_proceed(model))
            break;
        settle_head(model, list);
        names.count = 0;
        if (list->kind == LIST_BINDING)
            model_bound_names(model, list, &names);
        for (uint32_t i = 0; i < names.count && model_proceed(model); i++)
            VEC_PUSH(&model->mentions, decl_name(model, names.items[i]));
    }
    VEC_FREE(&names);
}

static bool is_in_word(char c) {
    return c & 0x80 || is_word_byte(c);
}

static bool has_word(const char *text, Span span, Span word) {
    uint32_t length = span_length(word);
    for (uint32_t at = span.start; at + length <= span.end; at++)
        if (text[at] == text[word.start] && memcmp(text + at, text + word.start, length) == 0 &&
            !is_in_word(text[at - 1]) && !is_in_word(text[at + length]))
            return true;
    return false;
}

// The lists of the `bind` lines, and the conditions.
static SpanVec attribute_uses(const Model *model, const DeclLineVec *constraints) {
    SpanVec uses = {0};
    VEC_FOR_EACH (list, &model->lists)
        if (list->kind == LIST_BINDING)
            VEC_APPEND(&uses, model->list_lines.items + list->first, list->count);
    VEC_FOR_EACH (line, constraints)
        for (uint32_t i = 0; i < line->field_count; i++)
            if (span_length(line->fields[i]))
                VEC_PUSH(&uses, line->fields[i]);
    return uses;
}

static bool is_used(const char *text, const SpanVec *uses, Span attribute) {
    VEC_FOR_EACH (use, uses)
        if (has_word(text, *use, attribute))
            return true;
    return false;
}

// `pairs` holds each opening sign and then its closing one.
static Span unwrapped(const char *text, Span span, const char *pairs) {
    for (; *pairs && span_length(span) >= 2; pairs += 2)
        if (text[span.start] == pairs[0] && text[span.end - 1] == pairs[1])
            return trim_blanks(text, (Span){span.start + 1, span.end - 1});
    return span;
}

// NULL unless the list is just the template's activities.
static const char *rewritten(Model *model, const List *list) {
    const char *text = model->builder->text;
    uint32_t times;
    const Template *called =
        template_find(text + list->head.start, span_length(list->head), &times);
    Span body = trim_blanks(text, (Span){list->head.end, list->line.end});
    body = unwrapped(text, trim_blanks(text, (Span){body.start + 1, body.end}), "()[]");
    SpanVec names = {0};
    model_split(model, body, &names);
    bool fits = called && names.count == called->arity && list->count == 1;
    Text line = {0};
    text_append_bytes(&line, text + list->head.start, span_length(list->head));
    for (uint32_t i = 0; fits && i < names.count; i++) {
        Span name = unwrapped(text, names.items[i], "''\"\"");
        for (uint32_t at = name.start; at < name.end; at++)
            fits &= !strchr("{}|,", text[at]) &&
                    (name.start > names.items[i].start || !strchr("'\"#", text[at]));
        text_append(&line, i ? ", " : "[");
        text_append_bytes(&line, text + name.start, span_length(name));
    }
    const char *kept = fits ? builder_format(model->builder, "%s]", text_string(&line)) : NULL;
    text_free(&line);
    VEC_FREE(&names);
    return kept;
}

static void report_constraint(Model *model, const List *list) {
    const char *head = model->builder->text + list->head.start;
    SyntaxError *error =
        model_error(model, list->line, "expected the activities in square brackets, found a colon");
    error->replacement = error == &model->unreported ? NULL : rewritten(model, list);
    error->help = template_unread_help(head, span_length(list->head));
    if (error->replacement && strlen(error->replacement) < 200)
        error->help = builder_format(model->builder, "write `%s`", error->replacement);
    else if (!error->help)
        error->help = "write a constraint as in `Response[a, b]`; if this is an attribute, `bind` "
                      "it to an activity";
}

void lists_report_constraints(Model *model, const DeclLineVec *constraints) {
    const char *text = model->builder->text;
    SpanVec uses = attribute_uses(model, constraints);
    StringTable heads = {0};
    Marks unused = {0}; // Of those.
    VEC_FOR_EACH (list, &model->lists) {
        if (list->kind != LIST_DOMAIN || !names_template(text, list->head) || !model_proceed(model))
            continue;
        const char *name =
            model_normal_name(model, text + list->head.start, span_length(list->head));
        uint32_t known = heads.strings.count, head = string_table_add(&heads, name);
        if (head == known && !is_used(text, &uses, list->head))
            marks_add(&unused, head);
        if (marks_contain(&unused, head))
            report_constraint(model, list);
    }
    string_table_free(&heads);
    marks_free(&unused);
    VEC_FREE(&uses);
}
