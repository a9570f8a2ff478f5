#include "core/formats/declare/model.h"

#include "core/base/limits.h"
#include "core/base/suggest.h"
#include "core/model/english/describe.h"
#include "core/model/text/characters.h"

enum { MOST_ERRORS = 1000 };

bool model_proceed(Model *model) {
    Spec *spec = model->builder->spec;
    spec->interrupted = spec->interrupted || budget_exhausted(model->budget);
    uint32_t names = model->declarations.count + model->names.count + model->mentions.count;
    if (names > LIMIT_MODEL_NAMES && !spec->refusal)
        spec->refusal = builder_format(
            model->builder, "this model names activities more often than the limit of %d times",
            LIMIT_MODEL_NAMES);
    return !spec->interrupted && !spec->refusal;
}

static const char *with_span(Model *model, const char *message, Span span) {
    Text text = {0};
    for (; *message; message++)
        if (*message == '@')
            describe_span(model->builder->spec, span, &text);
        else
            text_append_char(&text, *message);
    return text_move_to(&text, &model->builder->spec->arena);
}

SyntaxError *model_error(Model *model, Span span, const char *message) {
    SpecBuilder *builder = model->builder;
    if (builder->spec->errors.count == MOST_ERRORS)
        builder_error(builder, span, "more than %d errors; the others are not listed", MOST_ERRORS);
    if (builder->spec->errors.count > MOST_ERRORS)
        return &model->unreported;
    return builder_error(builder, span, "%s", with_span(model, message, span));
}

SyntaxError *model_slip(Model *model, Span span, const char *message) {
    Spec *spec = model->builder->spec;
    if (spec->slips.count >= MOST_ERRORS || int_map_get(&model->slips, span.start))
        return &model->unreported;
    int_map_put(&model->slips, span.start, 1);
    VEC_PUSH(&spec->slips, (SyntaxError){.span = span, .message = with_span(model, message, span)});
    return &VEC_LAST(&spec->slips);
}

const char *model_phrase(Model *model, const char *format, const char *name, ...) {
    Text rest = {0}, phrase = {0};
    va_list arguments;
    va_start(arguments, name);
    text_vformat(&rest, format, arguments);
    va_end(arguments);
    size_t before = strcspn(text_string(&rest), "@");
    text_append_bytes(&phrase, rest.bytes, before);
    describe_name(name, &phrase);
    text_append(&phrase, rest.bytes + before + 1);
    text_free(&rest);
    return text_move_to(&phrase, &model->builder->spec->arena);
}

void model_refuse(Model *model, const char *reason) {
    model->builder->spec->refusal = builder_format(model->builder, "%s", reason);
}

Name model_name(Model *model, Span span, const char *bytes, size_t length) {
    char *copy = arena_string(&model->arena, bytes, length);
    for (size_t i = 0; i < length; i++)
        if (is_line_end(copy[i]))
            copy[i] = ' ';
    return (Name){span, copy, (uint32_t)length};
}

const char *model_normal_name(Model *model, const char *bytes, size_t length) {
    Text normal = {0};
    name_normalise(model_name(model, (Span){0, 0}, length ? bytes : "", length).bytes, length,
                   &normal);
    return text_move_to(&normal, &model->arena);
}

bool model_check_name(Model *model, Name name) {
    if (skip_blanks(name.bytes, 0, name.length) < name.length)
        return true;
    model_error(model, name.span, "expected an activity's name");
    return false;
}

void model_declare(Model *model, Span statement, Name name) {
    if (!model_check_name(model, name))
        return;
    uint32_t symbol =
        builder_symbol(model->builder, SYMBOL_ACTIVITY, name.bytes, name.length, name.span);
    VEC_PUSH(&model->declarations, (Declaration){statement, name.span, symbol});
}

// Until the clauses are built, only declarations make symbols.
bool model_declares(const Model *model, Name name) {
    return builder_find_symbol(model->builder, name.bytes, name.length) != NO_INDEX;
}

// A comma in quotes ends no item.
static uint32_t item_end(const char *text, uint32_t start, uint32_t end) {
    const char *comma = memchr(text + start, ',', end - start);
    if (comma && (text[start] == '\'' || text[start] == '"')) {
        const char *closing = memchr(text + start + 1, text[start], end - start - 1);
        uint32_t after = closing ? skip_blanks(text, (uint32_t)(closing - text) + 1, end) : start;
        if (after == end || text[after] == ',')
            return after;
    }
    return comma ? (uint32_t)(comma - text) : end;
}

void model_split(const Model *model, Span span, SpanVec *items) {
    const char *text = model->builder->text;
    for (uint32_t at = span.start, end; at < span.end; at = end + 1) {
        at = skip_blanks(text, at, span.end);
        end = item_end(text, at, span.end);
        if (at < end)
            VEC_PUSH(items, trim_blanks(text, (Span){at, end}));
    }
}

void model_list_items(const Model *model, const List *list, SpanVec *items) {
    for (uint32_t i = 0; i < list->count; i++)
        model_split(model, model->list_lines.items[list->first + i], items);
}

void model_bound_names(const Model *model, const List *binding, SpanVec *names) {
    Span head = binding->head;
    if (model_declares(model, (Name){head, model->builder->text + head.start, span_length(head)}))
        VEC_PUSH(names, head);
    else
        model_split(model, head, names);
}

static void suggest_template(Model *model, SyntaxError *error, Name name) {
    uint32_t letters = name.length;
    while (letters && is_digit(name.bytes[letters - 1]))
        letters--;
    Suggestion suggestion = {.word = arena_string(&model->arena, name.bytes, letters)};
    for (uint32_t i = 0; i < template_count(); i++) {
        suggestion_consider(&suggestion, template_at(i)->identifier);
        suggestion_consider(&suggestion, template_at(i)->name);
    }
    if (!suggestion.best) {
        error->help = "expected a Declare template, such as `Response` or `Existence2`";
        return;
    }
    int digits = template_named(suggestion.best)->counted ? (int)(name.length - letters) : 0;
    const char *meant =
        builder_format(model->builder, "%s%.*s", suggestion.best, digits, name.bytes + letters);
    error->help = builder_format(model->builder, "did you mean `%s`?", meant);
    if (model->builder->spec->format == FORMAT_DECL)
        error->replacement = meant;
}

bool model_set_template(Model *model, Constraint *constraint, Name name) {
    constraint->template_span = name.span;
    constraint->called = template_find(name.bytes, name.length, &constraint->times);
    if (constraint->called)
        return true;
    SyntaxError *error = model_error(model, name.span, "unknown template @");
    error->help = template_unread_help(name.bytes, name.length);
    if (!error->help && error != &model->unreported)
        suggest_template(model, error, name);
    return false;
}

bool model_check_arity(Model *model, const Constraint *constraint, uint32_t given, Span span) {
    const Template *called = constraint->called;
    if (given == called->arity)
        return true;
    model_error(model, span,
                arena_format(&model->arena, "expected %s for `%s`, found %u",
                             called->arity == 1 ? "1 activity" : "2 activities", called->name,
                             given));
    return false;
}

bool condition_mentions(const char *condition, size_t length, const char *subject,
                        size_t subject_length) {
    size_t word = 0;
    for (size_t at = 0; at < length; at++) {
        if (condition[at] == '.' && at - word == subject_length &&
            memcmp(condition + word, subject, subject_length) == 0)
            return true;
        if (condition[at] & 0x80 || strchr(" \t\r\n()<>=!&|,+-*/", condition[at]))
            word = at + 1;
    }
    return false;
}

void make_plain_for_parser(char *bytes, uint32_t length) {
    for (uint32_t at = 0, next; at < length; at = next) {
        next = at + 1;
        if (bytes[at] && !(bytes[at] & 0x80))
            continue;
        next = at;
        bool blank = character_is_blank(character_next(bytes, &next, length));
        memset(bytes + at, blank ? ' ' : 'x', next - at);
    }
}
