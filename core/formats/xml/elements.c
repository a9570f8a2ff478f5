#include "core/formats/xml/elements.h"

#include "core/base/utf8.h"
#include "core/formats/xml/xml_text.h"
#include "core/model/text/characters.h"

Span xml_event_span(const Reader *reader) {
    XML_Index index = XML_GetCurrentByteIndex(reader->parser);
    uint32_t start = reader->base + (index > 0 ? (uint32_t)index : 0);
    return (Span){start, start + (uint32_t)XML_GetCurrentByteCount(reader->parser)};
}

Span xml_whole_characters(const Reader *reader, Span span) {
    const char *text = reader->model->builder->text;
    while (span.start > 0 && utf8_continues(text[span.start]))
        span.start--;
    while (utf8_continues(text[span.end]))
        span.end++;
    return span;
}

static const char *attribute(const char **attributes, const char *name, const char *missing) {
    for (; *attributes; attributes += 2)
        if (strcmp(attributes[0], name) == 0)
            return attributes[1];
    return missing;
}

static Name name_attribute(Reader *reader, const char **attributes) {
    const char *name = attribute(attributes, "name", "");
    Span span = xml_attribute_span(reader->text, xml_event_span(reader), "name");
    return model_name(reader->model, xml_whole_characters(reader, span), name, strlen(name));
}

static void start_parameter(Reader *reader, const char **attributes) {
    Draft *draft = &reader->draft;
    const char *number = attribute(attributes, "templateparameter", "");
    draft->position = strcmp(number, "1") == 0 ? 0 : strcmp(number, "2") == 0 ? 1 : NO_INDEX;
    draft->argument =
        (Argument){.first = reader->model->names.count, .span = xml_event_span(reader)};
    draft->parameters++;
}

static void add_branch(Reader *reader, const char **attributes) {
    Draft *draft = &reader->draft;
    Name name = name_attribute(reader, attributes);
    if (draft->optional) {
        VEC_PUSH(&reader->model->mentions, name);
    } else if (model_check_name(reader->model, name)) {
        VEC_PUSH(&reader->model->names, name);
        draft->argument.count++;
    } else {
        draft->broken = true;
    }
}

// Declare Designer takes any value but `true` for false.
static void start_constraint(Reader *reader, const char **attributes) {
    const char *mandatory = attribute(attributes, "mandatory", NULL);
    reader->draft = (Draft){.constraint.span = xml_event_span(reader)};
    reader->draft.optional = mandatory && !caseless_equal(mandatory, "true");
    reader->draft.first_name = reader->model->names.count;
    if (!mandatory)
        reader->draft.constraint.caveat =
            "this rests on a constraint without `mandatory=\"true\"`, which Declare Designer takes "
            "for optional";
}

void xml_enter(Reader *reader, const char **attributes) {
    Span tag = xml_event_span(reader);
    switch (reader->open) {
    case ASSIGNMENT: reader->is_model = true; break;
    case ACTIVITY: model_declare(reader->model, tag, name_attribute(reader, attributes)); break;
    case CONSTRAINT: start_constraint(reader, attributes); break;
    case PARAMETER: start_parameter(reader, attributes); break;
    case BRANCH: add_branch(reader, attributes); break;
    default:
        text_truncate(&reader->characters, 0);
        reader->offsets.count = 0;
        reader->characters_start = tag.end;
    }
}

static bool check_arguments(Model *model, const Draft *draft) {
    const Constraint *constraint = &draft->constraint;
    if (!model_check_arity(model, constraint, draft->parameters, constraint->template_span))
        return false;
    for (uint32_t i = 0; i < constraint->called->arity; i++)
        if (constraint->arguments[i].count == 0) {
            const char *format =
                "expected a `branch` in a `parameter` with templateparameter=\"%u\"";
            model_error(model, constraint->template_span,
                        arena_format(&model->arena, format, i + 1));
            return false;
        }
    return true;
}

// `choice 1 of N` is the choice between its first activity and any of the others.
static void merge_choices(Model *model, Draft *draft, Name *name) {
    uint32_t count = model->names.count - draft->first_name;
    if (draft->parameters < 2 || count < draft->parameters ||
        xml_choice_size(name->bytes) != draft->parameters)
        return;
    const Name *names = model->names.items + draft->first_name;
    Span others = {names[1].span.start, names[count - 1].span.end};
    draft->constraint.arguments[0] = (Argument){draft->first_name, 1, .span = names[0].span};
    draft->constraint.arguments[1] = (Argument){draft->first_name + 1, count - 1, .span = others};
    draft->parameters = 2;
    *name = (Name){name->span, "Choice", strlen("Choice")};
}

static void finish_constraint(Reader *reader, uint32_t end) {
    Model *model = reader->model;
    Draft *draft = &reader->draft;
    Constraint *constraint = &draft->constraint;
    Name name = span_length(draft->template_name.span) ? draft->template_name : draft->own_name;
    Span start_tag = constraint->span;
    constraint->span.end = end;
    constraint->statement = constraint->span;
    if (name.bytes)
        merge_choices(model, draft, &name);
    if (draft->optional)
        reader->optional_count++;
    else if (!span_length(name.span))
        model_error(model, start_tag, "expected a `template` with a `name` in this constraint");
    else if (model_set_template(model, constraint, name) && !draft->broken &&
             check_arguments(model, draft))
        VEC_PUSH(&model->constraints, *constraint);
}

static Name characters_as_name(Reader *reader, Span end_tag) {
    uint32_t start = reader->characters_start, end = end_tag.start > start ? end_tag.start : start;
    Span span = trim_blanks(reader->model->builder->text, (Span){start, end});
    return model_name(reader->model, span, text_string(&reader->characters),
                      reader->characters.length);
}

static const Fields *characters_as_fields(Reader *reader, Span end_tag) {
    Arena *arena = &reader->model->arena;
    Name whole = characters_as_name(reader, end_tag);
    VEC_PUSH(&reader->offsets, end_tag.start);
    const uint32_t *offsets =
        arena_copy(arena, reader->offsets.items, reader->offsets.count * sizeof *offsets);
    return xml_fields(&(Field){whole.span, whole.bytes, whole.length, offsets}, arena);
}

void xml_leave(Reader *reader) {
    Draft *draft = &reader->draft;
    Span tag = xml_event_span(reader);
    switch (reader->open) {
    case CONSTRAINT: finish_constraint(reader, tag.end); break;
    case CONSTRAINT_NAME: draft->own_name = characters_as_name(reader, tag); break;
    case TEMPLATE_NAME: draft->template_name = characters_as_name(reader, tag); break;
    case CONDITION: draft->constraint.fields = characters_as_fields(reader, tag); break;
    case PARAMETER:
        draft->argument.span.end = tag.end;
        if (draft->position != NO_INDEX)
            draft->constraint.arguments[draft->position] = draft->argument;
        break;
    default: break;
    }
}

void xml_add_characters(Reader *reader, const char *bytes, uint32_t length) {
    Element open = reader->open;
    if (open == CONDITION || open == CONSTRAINT_NAME || open == TEMPLATE_NAME)
        text_append_bytes(&reader->characters, bytes, length);
    Span span = xml_event_span(reader);
    bool is_verbatim = span_length(span) == length; // An entity is not.
    for (uint32_t i = 0; open == CONDITION && i < length; i++)
        VEC_PUSH(&reader->offsets, span.start + (is_verbatim ? i : 0));
}
