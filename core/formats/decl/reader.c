// Reads a .decl file. Order is free there, so constraints wait until every activity is known.
#include "core/formats/decl/decl.h"
#include "core/formats/decl/dialect.h"
#include "core/formats/decl/lists.h"
#include "core/model/text/characters.h"

typedef struct {
    Model *model;
    const char *text;
    DeclLineVec constraints;
    DialectSigns signs;
    bool list_is_open;    // The last line was a list that ended in a comma.
    bool seen_positional; // The other language was reported.
} Reader;

static bool starts_with(const Reader *reader, Span span, const char *prefix) {
    size_t length = strlen(prefix);
    return span_length(span) >= length && memcmp(reader->text + span.start, prefix, length) == 0;
}

static bool is_template(const Reader *reader, uint32_t start, uint32_t end) {
    uint32_t times;
    return template_find(reader->text + start, end - start, &times) != NULL;
}

// Whether the text is a template's name, this bracket, and more.
static bool is_call(const Reader *reader, Span span, char bracket) {
    uint32_t opening = span_find(reader->text, span, bracket);
    return opening < span.end && is_template(reader, span.start, opening);
}

static bool is_positional(const Reader *reader, Span span) {
    span.start += starts_with(reader, span, "!");
    bool known = starts_with(reader, span, "pos") || starts_with(reader, span, "payload") ||
                 starts_with(reader, span, "absolute_");
    return known && span_find(reader->text, span, '(') < span_find(reader->text, span, ' ');
}

static void report_text(Reader *reader, Span span) {
    Model *model = reader->model;
    if (is_positional(reader, span)) {
        if (!reader->seen_positional)
            model_error(model, span, "expected a Declare constraint, found a positional one")
                ->help =
                "Declare4Py's positional language is not supported; its lines are left out";
        reader->seen_positional = true;
    } else if (is_call(reader, span, '(')) {
        model_error(model, span, "expected square brackets around the activities")->help =
            "a .decl file writes a constraint as in `Response[a, b]`";
    } else if (span_spells(reader->text, span, "activity")) {
        model_error(model, span, "expected an activity's name");
    } else {
        model_error(model, span, "expected a constraint, a declaration or a comment, found @")
            ->help = "write `Response[a, b]`, `activity NAME`, `bind NAME: KEY`, `KEY: VALUES` or "
                     "`# comment`";
    }
}

// An attribute may have brackets, as in `weight [kg]: float between 0 and 9`, and its colon needs
// no blank after it.
static bool is_odd_domain(const Reader *reader, const DeclLine *line, bool is_unknown_call) {
    if (is_unknown_call) {
        uint32_t closing = span_find(reader->text, line->body, ']');
        return closing < line->body.end && reader->text[closing + 1] == ':';
    }
    Span span = line->span;
    return line->kind == LINE_TEXT && span_find(reader->text, span, ':') < span.end &&
           span_find(reader->text, span, '[') == span.end && !is_positional(reader, span) &&
           !(span_find(reader->text, span, '(') < span_find(reader->text, span, ':') &&
             is_call(reader, span, '('));
}

static void read_statement(Reader *reader, LineKind kind, const DeclLine *line) {
    Model *model = reader->model;
    if ((kind == LINE_BINDING || kind == LINE_TRACE_ATTRIBUTE) && !span_length(line->head))
        model_error(model, line->span, "expected a name after the first word of @");
    switch (kind) {
    case LINE_COMMENT: break;
    case LINE_TEXT: report_text(reader, line->span); break;
    case LINE_DECLARATION: model_declare(model, line->span, decl_name(model, line->head)); break;
    case LINE_CONSTRAINT: VEC_PUSH(&reader->constraints, *line); break;
    case LINE_BINDING: lists_start(model, LIST_BINDING, line); break;
    case LINE_TRACE_ATTRIBUTE: lists_start(model, LIST_TRACE_ATTRIBUTE, line); break;
    case LINE_DOMAIN:
        if (is_call(reader, line->body, '['))
            model_error(model, line->head, "expected a template: a .decl constraint has no name");
        lists_start(model, LIST_DOMAIN, line);
    }
}

static void read_line(void *context, const DeclLine *line) {
    Reader *reader = context;
    if (span_length(line->comment))
        builder_comment(reader->model->builder, line->comment);
    dialect_observe_line(&reader->signs, reader->text, line);
    if (line->kind == LINE_COMMENT)
        return;
    bool unknown =
        line->kind == LINE_CONSTRAINT && !is_template(reader, line->head.start, line->head.end);
    bool goes_on =
        reader->list_is_open && (line->kind == LINE_TEXT || (unknown && !line->field_count));
    LineKind kind = goes_on || is_odd_domain(reader, line, unknown) ? LINE_DOMAIN : line->kind;
    if (goes_on)
        lists_continue(reader->model, line->span);
    else
        read_statement(reader, kind, line);
    bool is_list = kind == LINE_DOMAIN || kind == LINE_BINDING || kind == LINE_TRACE_ATTRIBUTE;
    reader->list_is_open = is_list && reader->text[line->span.end - 1] == ',';
}

// Without the weight that a monitor reads, as in `|;0.8`.
static Span without_weight(const Reader *reader, Span span) {
    uint32_t at = span.end;
    while (at > span.start && reader->text[at - 1] &&
           strchr("0123456789.,-+eE", reader->text[at - 1]))
        at--;
    at = skip_blanks_back(reader->text, span.start, at);
    if (at == span.start || reader->text[at - 1] != ';')
        return span;
    return trim_blanks(reader->text, (Span){span.start, at - 1});
}

// The text between the `[` and the last `]`.
static bool find_inside(Reader *reader, const DeclLine *line, Span *inside, uint32_t *end) {
    Span body = line->body;
    *end = body.end;
    while (*end > body.start && reader->text[*end - 1] != ']')
        --*end;
    if (*end == body.start) {
        model_error(reader->model, body, "expected `]` after the activities");
        return false;
    }
    Span rest = without_weight(reader, trim_blanks(reader->text, (Span){*end, body.end}));
    if (span_length(rest)) {
        model_error(reader->model, rest, "expected `|` or the end of the line, found @")->help =
            "write one constraint on a line, with a `|` before each condition";
        return false;
    }
    *inside = trim_blanks(reader->text, (Span){body.start + 1, *end - 1});
    // A second constraint on the line would otherwise pass for part of a name.
    if (span_find(reader->text, *inside, ']') < span_find(reader->text, *inside, '[') &&
        span_find(reader->text, *inside, '[') < inside->end) {
        model_error(reader->model, line->span, "expected one constraint on this line");
        return false;
    }
    return true;
}

static void read_fields(const Reader *reader, const DeclLine *line, Constraint *constraint) {
    Fields fields = {.ends_in_comment = span_length(line->comment) > 0};
    uint32_t bare_end = constraint->span.end;
    for (uint32_t i = 0; i < line->field_count; i++) {
        Span span = line->fields[i];
        if (i + 1 == line->field_count)
            span = without_weight(reader, span);
        while (span_length(span) && reader->text[span.start] == '|')
            span.start = skip_blanks(reader->text, span.start + 1, span.end);
        if (!span_length(span))
            continue;
        constraint->span.end = span.end;
        // Nobody knows what a fourth field means, so it is kept as a part of the third.
        fields.is_garbled = i == FIELD_SURPLUS;
        if (fields.is_garbled)
            span = trim_blanks(reader->text, (Span){line->fields[FIELD_TIME].start, span.end});
        fields.given[i - fields.is_garbled] =
            (Field){span, reader->text + span.start, span_length(span), NULL};
    }
    if (constraint->span.end > bare_end)
        constraint->fields = arena_copy(&reader->model->arena, &fields, sizeof fields);
}

// Punctuation in a template's name is ignored, but before it, as in `~Init[a]`, it means something.
static bool check_start(Reader *reader, Span name) {
    uint32_t end = name.start;
    if (is_letter(character_next(reader->text, &end, name.end)))
        return true;
    model_error(reader->model, (Span){name.start, end}, "expected a template's name, found @")
        ->help = "`!` negates a constraint, and `#` starts a comment";
    return false;
}

static void read_constraint(Reader *reader, const DeclLine *line) {
    Model *model = reader->model;
    Constraint constraint = {.span = line->span, .statement = line->span};
    constraint.negated = line->head.start > line->span.start;
    Span inside;
    bool has_count = false;
    if (!model_set_template(model, &constraint, decl_name(model, line->head)) ||
        !check_start(reader, line->head) ||
        !find_inside(reader, line, &inside, &constraint.span.end) ||
        !decl_read_arguments(model, line, inside, &constraint, &has_count))
        return;
    read_fields(reader, line, &constraint);
    VEC_PUSH(&model->constraints, constraint);
    dialect_observe_constraint(&reader->signs, model, line, has_count);
}

void decl_read(Model *model) {
    Spec *spec = model->builder->spec;
    Reader reader = {.model = model, .text = model->builder->text};
    spec->interrupted = !decl_lines_visit(spec->source, model->budget, read_line, &reader);
    builder_read_settings(model->builder);
    for (uint32_t i = 0; i < reader.constraints.count && model_proceed(model); i++)
        read_constraint(&reader, &reader.constraints.items[i]);
    lists_finish(model);
    lists_report_constraints(model, &reader.constraints);
    dialect_settle(&reader.signs, model);
    VEC_FREE(&reader.constraints);
}
