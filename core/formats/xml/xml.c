// Reads Declare Designer's XML. A template is known by its name: its `text` is often wrong.

#include "core/formats/declare/declare.h"
#include "core/formats/xml/elements.h"
#include "core/formats/xml/xml_text.h"
#include "core/model/text/ascii.h"

enum { DEEPEST_NESTING = 1000 };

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

static void stop(Reader *reader) {
    reader->stopped = true;
    XML_StopParser(reader->parser, XML_FALSE);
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
        xml_enter(reader, attributes);
    } else if (++reader->ignored > DEEPEST_NESTING) {
        if (reader->is_model)
            model_error(reader->model, xml_event_span(reader),
                        "invalid XML: expected less nesting");
        stop(reader);
    }
}

static void on_end(void *context, const char *name) {
    (void)name;
    Reader *reader = context;
    if (reader->ignored) {
        reader->ignored--;
    } else if (!reader->stopped) {
        xml_leave(reader);
        reader->open = ELEMENTS[reader->open].parent;
    }
}

static void on_characters(void *context, const char *bytes, int length) {
    xml_add_characters(context, bytes, (uint32_t)length);
}

static void on_comment(void *context, const char *text) {
    (void)text;
    Reader *reader = context;
    builder_comment(reader->model->builder, xml_event_span(reader));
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
        !strstr(encoding, "1252") && !caseless_equal(encoding, "ISO-8859-1"))
        VEC_PUSH(&builder->spec->notes,
                 builder_format(builder,
                                "read as Windows-1252, although it declares %.40s; if names look "
                                "wrong, save it as UTF-8",
                                encoding));
}

static void report_malformed(Reader *reader) {
    Model *model = reader->model;
    uint32_t at = xml_event_span(reader).start;
    Span span = xml_whole_characters(reader, (Span){at, at});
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
