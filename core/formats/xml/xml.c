// Reads Declare Designer's XML. A template is known by its name: its `text` is often wrong.
#include <expat.h>
#include <strings.h>

#include "core/base/utf8.h"
#include "core/formats/declare/declare.h"
#include "core/formats/declare/model.h"
#include "core/formats/xml/xml_text.h"
#include "core/model/text/characters.h"

enum { DEEPEST_NESTING = 1000 };

typedef enum {
    DOCUMENT,
    MODEL,
    ASSIGNMENT,
    ACTIVITIES,
    ACTIVITY,
    CONSTRAINTS,
    CONSTRAINT,
    CONDITION,
    CONSTRAINT_NAME,
    TEMPLATE,
    TEMPLATE_NAME,
    PARAMETERS,
    PARAMETER,
    BRANCHES,
    BRANCH,
    ELEMENT_COUNT,
} Element;

static const struct {
    const char *name;
    Element parent;
} ELEMENTS[ELEMENT_COUNT] = {
    [MODEL] = {"model", DOCUMENT},
    [ASSIGNMENT] = {"assignment", MODEL},
    [ACTIVITIES] = {"activitydefinitions", ASSIGNMENT},
    [ACTIVITY] = {"activity", ACTIVITIES},
    [CONSTRAINTS] = {"constraintdefinitions", ASSIGNMENT},
    [CONSTRAINT] = {"constraint", CONSTRAINTS},
    [CONDITION] = {"condition", CONSTRAINT},
    [CONSTRAINT_NAME] = {"name", CONSTRAINT},
    [TEMPLATE] = {"template", CONSTRAINT},
    [TEMPLATE_NAME] = {"name", TEMPLATE},
    [PARAMETERS] = {"constraintparameters", CONSTRAINT},
    [PARAMETER] = {"parameter", PARAMETERS},
    [BRANCHES] = {"branches", PARAMETER},
    [BRANCH] = {"branch", BRANCHES},
};

// The constraint whose element is open.
typedef struct {
    Constraint constraint;
    Name own_name, template_name;
    bool optional, broken;
    uint32_t first_name; // Its branches are the model's names from here on.
    uint32_t parameters; // How many have started.
    Argument argument;   // Of the open parameter,
    uint32_t position;   // and which one that is, from 0; NO_INDEX for none that exists.
} Draft;

typedef struct {
    Model *model;
    XML_Parser parser;
    const char *text; // With plain tags.
    uint32_t base;    // Where the parser started in it.
    Element open;     // The innermost element that matters,
    uint32_t ignored; // and how many others are open inside it.
    bool is_model;    // An `assignment` was seen in a `model`.
    bool stopped;
    uint32_t optional_count;
    Draft draft;
    Text characters;
    uint32_t characters_start;
    IndexVec offsets; // In the text, of each byte of a condition's characters.
} Reader;

static Span event_span(const Reader *reader) {
    XML_Index index = XML_GetCurrentByteIndex(reader->parser);
    uint32_t start = reader->base + (index > 0 ? (uint32_t)index : 0);
    return (Span){start, start + (uint32_t)XML_GetCurrentByteCount(reader->parser)};
}

// Making tags plain splits curly quotes, and expat may point into any character.
static Span whole_characters(const Reader *reader, Span span) {
    const char *text = reader->model->builder->text;
    while (span.start > 0 && utf8_continues(text[span.start]))
        span.start--;
    while (utf8_continues(text[span.end]))
        span.end++;
    return span;
}

static void stop(Reader *reader) {
    reader->stopped = true;
    XML_StopParser(reader->parser, XML_FALSE);
}

static const char *attribute(const char **attributes, const char *name, const char *missing) {
    for (; *attributes; attributes += 2)
        if (strcmp(attributes[0], name) == 0)
            return attributes[1];
    return missing;
}

static Name name_attribute(Reader *reader, const char **attributes) {
    const char *name = attribute(attributes, "name", "");
    Span span = xml_attribute_span(reader->text, event_span(reader), "name");
    return model_name(reader->model, whole_characters(reader, span), name, strlen(name));
}

static void start_parameter(Reader *reader, const char **attributes) {
    Draft *draft = &reader->draft;
    const char *number = attribute(attributes, "templateparameter", "");
    draft->position = strcmp(number, "1") == 0 ? 0 : strcmp(number, "2") == 0 ? 1 : NO_INDEX;
    draft->argument = (Argument){.first = reader->model->names.count, .span = event_span(reader)};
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
    reader->draft = (Draft){.constraint.span = event_span(reader)};
    reader->draft.optional = mandatory && strcasecmp(mandatory, "true") != 0;
    reader->draft.first_name = reader->model->names.count;
    if (!mandatory)
        reader->draft.constraint.caveat =
            "this rests on a constraint without `mandatory=\"true\"`, which Declare Designer takes "
            "for optional";
}

static void enter(Reader *reader, const char **attributes) {
    Span tag = event_span(reader);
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

static void leave(Reader *reader) {
    Draft *draft = &reader->draft;
    Span tag = event_span(reader);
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

static Element find_child(Element parent, const char *name) {
    for (Element child = MODEL; child < ELEMENT_COUNT; child++)
        if (ELEMENTS[child].parent == parent && strcmp(ELEMENTS[child].name, name) == 0)
            return child;
    return DOCUMENT;
}

static void on_start(void *context, const char *name, const char **attributes) {
    Reader *reader = context;
    Element child = reader->ignored ? DOCUMENT : find_child(reader->open, name);
    if (!model_proceed(reader->model) || (child == DOCUMENT && reader->open == DOCUMENT)) {
        stop(reader);
    } else if (child != DOCUMENT) {
        reader->open = child;
        enter(reader, attributes);
    } else if (++reader->ignored > DEEPEST_NESTING) {
        if (reader->is_model)
            model_error(reader->model, event_span(reader), "invalid XML: expected less nesting");
        stop(reader);
    }
}

static void on_end(void *context, const char *name) {
    (void)name;
    Reader *reader = context;
    if (reader->ignored) {
        reader->ignored--;
    } else if (!reader->stopped) {
        leave(reader);
        reader->open = ELEMENTS[reader->open].parent;
    }
}

static void on_characters(void *context, const char *bytes, int length) {
    Reader *reader = context;
    Element open = reader->open;
    if (open == CONDITION || open == CONSTRAINT_NAME || open == TEMPLATE_NAME)
        text_append_bytes(&reader->characters, bytes, (size_t)length);
    Span span = event_span(reader);
    bool is_verbatim = span_length(span) == (uint32_t)length; // An entity is not.
    for (uint32_t i = 0; open == CONDITION && i < (uint32_t)length; i++)
        VEC_PUSH(&reader->offsets, span.start + (is_verbatim ? i : 0));
}

static void on_comment(void *context, const char *text) {
    (void)text;
    Reader *reader = context;
    builder_comment(reader->model->builder, event_span(reader));
}

// Expat loads nothing by itself, so without an internal subset no entity can be defined at all.
static void on_doctype(void *context, const char *name, const char *system_id,
                       const char *public_id, int has_internal_subset) {
    (void)system_id, (void)public_id;
    Reader *reader = context;
    if (!has_internal_subset)
        return;
    if (strcmp(name, ELEMENTS[MODEL].name) == 0)
        model_refuse(reader->model, "this XML has a DOCTYPE with definitions, such as entities, "
                                    "which are never read; Declare models need none");
    stop(reader);
}

static void on_declaration(void *context, const char *version, const char *encoding, int alone) {
    (void)version, (void)alone;
    SpecBuilder *builder = ((Reader *)context)->model->builder;
    if (encoding && source_encoding(builder->spec->source) == ENCODING_WINDOWS_1252 &&
        !strstr(encoding, "1252") && strcasecmp(encoding, "ISO-8859-1") != 0)
        VEC_PUSH(&builder->spec->notes,
                 builder_format(builder,
                                "read as Windows-1252, although it declares %.40s; if names look "
                                "wrong, save it as UTF-8",
                                encoding));
}

static void report_malformed(Reader *reader) {
    Model *model = reader->model;
    uint32_t at = event_span(reader).start;
    Span span = whole_characters(reader, (Span){at, at});
    const char *problem = XML_ErrorString(XML_GetErrorCode(reader->parser));
    Position place = source_position(model->builder->spec->source, span.start);
    if (reader->is_model)
        model_error(model, span, arena_format(&model->arena, "invalid XML: %s", problem));
    else
        model_refuse(model, arena_format(&model->arena,
                                         "this is not a Declare model: invalid XML at line %u, "
                                         "column %u: %s",
                                         place.line, place.column, problem));
}

static void conclude(Reader *reader, bool parsed) {
    SpecBuilder *builder = reader->model->builder;
    Spec *spec = builder->spec;
    if (!parsed && !reader->stopped)
        report_malformed(reader);
    if (!reader->is_model && !spec->refusal && !spec->interrupted)
        model_refuse(reader->model, "this XML is not a Declare model: expected Declare Designer's "
                                    "format, with an `assignment` in a `model`");
    if (reader->optional_count)
        VEC_PUSH(&spec->notes,
                 builder_format(builder, "left out %u optional constraint%s (mandatory=\"false\")",
                                reader->optional_count, reader->optional_count == 1 ? "" : "s"));
}

static void collect(Model *model) {
    uint32_t length = source_length(model->builder->spec->source);
    char *text = xml_with_plain_tags(model->builder->text, length);
    // The text is decoded already, whatever its declaration says.
    Reader reader = {.model = model, .parser = XML_ParserCreate("UTF-8"), .text = text};
    reader.base = (uint32_t)strspn(text, " \r\n");
    if (!reader.parser) {
        model_refuse(model, "there is not enough memory to read this file");
    } else {
        XML_SetUserData(reader.parser, &reader);
        XML_SetElementHandler(reader.parser, on_start, on_end);
        XML_SetCharacterDataHandler(reader.parser, on_characters);
        XML_SetCommentHandler(reader.parser, on_comment);
        XML_SetXmlDeclHandler(reader.parser, on_declaration);
        XML_SetStartDoctypeDeclHandler(reader.parser, on_doctype);
        int size = (int)(length - reader.base);
        conclude(&reader,
                 XML_Parse(reader.parser, text + reader.base, size, true) == XML_STATUS_OK);
        XML_ParserFree(reader.parser);
    }
    text_free(&reader.characters);
    VEC_FREE(&reader.offsets);
    free(text);
}

static void read_model(SpecBuilder *builder, const Budget *budget) {
    declare_read(builder, budget, collect);
}

const Format DECLARE_XML_FORMAT = {.id = FORMAT_DECLARE_XML, .read = read_model};
