#include "core/formats/logs/xes.h"

#include <expat.h>

#include "core/formats/logs/xes_case.h"
#include "core/model/text/ascii.h"
#include "core/model/text/encoding.h"

// Each is the depth of its element.
typedef enum { IN_NOTHING, IN_LOG, IN_TRACE, IN_EVENT } Place;

struct Xes {
    Intake *intake;
    XML_Parser parser;
    uint32_t depth;
    Place place; // Elements that are deeper than its children are nested attributes.
    size_t bytes_since_element;
    XesCase gathered;
    StringTable classifiers; // The first few that the log declares.
};

uint64_t xes_line(const Xes *xes) {
    return XML_GetCurrentLineNumber(xes->parser);
}

static LogFault *fault_of(const Xes *xes) {
    return xes->intake->task.fault;
}

static const char *attribute_of(const XML_Char **attributes, const char *name) {
    for (; *attributes; attributes += 2)
        if (attributes[0][0] == name[0] && strcmp(attributes[0], name) == 0)
            return attributes[1];
    return NULL;
}

static const char *local_name(const char *name) {
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

// NULL for a list or a container.
static const char *value_of(const char *element, const XML_Char **attributes) {
    const char *value = attribute_of(attributes, "value");
    if (value && *element == 'b' && (*value == '0' || *value == '1') && !value[1])
        return *value == '1' ? "true" : "false";
    return value;
}

static void declare_classifier(Xes *xes, const XML_Char **attributes) {
    enum { MOST_LISTED = 8 };
    const char *name = attribute_of(attributes, "name"), *keys = attribute_of(attributes, "keys");
    const char *chosen = intake_option(xes->intake, LOG_CLASSIFIER);
    if (name && xes->classifiers.strings.count < MOST_LISTED)
        string_table_add(&xes->classifiers, name);
    if (chosen && name && keys && caseless_equal(chosen, name))
        intake_set_classifier(xes->intake, keys);
}

static bool open_root(Xes *xes, const char *name) {
    xes->place = IN_LOG;
    return strcmp(name, "log") == 0 ||
           log_fail(fault_of(xes), xes_line(xes),
                    "expected an XES log, whose root is `log`, found %s",
                    log_quote(name, &xes->intake->arena));
}

static void open_in_log(Xes *xes, const char *name, const XML_Char **attributes) {
    if (strcmp(name, "trace") == 0) {
        xes->place = IN_TRACE;
        xes_case_begin(&xes->gathered);
    } else if (strcmp(name, "classifier") == 0) {
        declare_classifier(xes, attributes);
    } else if (strcmp(name, "event") == 0) {
        xes->intake->task.survey->stray_events++;
    }
}

static bool is_structure(const char *name) {
    return (*name == 'e' && strcmp(name, "event") == 0) ||
           (*name == 't' && strcmp(name, "trace") == 0);
}

static bool open_in_trace(Xes *xes, const char *name, const XML_Char **attributes) {
    if (xes->place == IN_TRACE && strcmp(name, "event") == 0) {
        xes->place = IN_EVENT;
        return xes_event_begin(&xes->gathered, xes_line(xes));
    }
    if (is_structure(name))
        return log_fail(fault_of(xes), xes_line(xes),
                        "expected an attribute, found `<%s>` inside %s", name,
                        xes->place == IN_EVENT ? "an event" : "a trace");
    const char *key = attribute_of(attributes, "key"), *value = value_of(name, attributes);
    if (!key || !value)
        return true;
    return xes->place == IN_EVENT ? xes_event_attribute(&xes->gathered, key, value)
                                  : xes_case_attribute(&xes->gathered, key, value, xes_line(xes));
}

static bool open_element(Xes *xes, const char *name, const XML_Char **attributes) {
    if (xes->depth > LIMIT_XES_DEPTH)
        return log_fail(fault_of(xes), xes_line(xes), "elements are nested past the limit of %d",
                        LIMIT_XES_DEPTH);
    if (xes->depth > xes->place + 1)
        return !is_structure(name) ||
               log_fail(fault_of(xes), xes_line(xes), "expected an attribute, found `<%s>`", name);
    if (xes->place == IN_NOTHING)
        return open_root(xes, name);
    if (xes->place != IN_LOG)
        return open_in_trace(xes, name, attributes);
    open_in_log(xes, name, attributes);
    return true;
}

static void on_start(void *context, const XML_Char *name, const XML_Char **attributes) {
    Xes *xes = context;
    xes->depth++;
    xes->bytes_since_element = 0;
    if (!open_element(xes, local_name(name), attributes))
        XML_StopParser(xes->parser, XML_FALSE);
}

static void on_end(void *context, const XML_Char *name) {
    (void)name;
    Xes *xes = context;
    if (xes->depth-- != xes->place || fault_of(xes)->cause.length)
        return;
    if (xes->place == IN_EVENT)
        xes_event_end(&xes->gathered);
    else if (xes->place == IN_TRACE && !xes_case_end(&xes->gathered))
        XML_StopParser(xes->parser, XML_FALSE);
    xes->place--;
}

// With a DTD, Expat would drop an undefined entity from a name without a word.
static void on_doctype(void *context, const XML_Char *name, const XML_Char *system_id,
                       const XML_Char *public_id, int has_definitions) {
    (void)name;
    Xes *xes = context;
    if (!system_id && !public_id && !has_definitions)
        return;
    log_fail(fault_of(xes), xes_line(xes), "XES has no DTD, and none is read; delete the DOCTYPE");
    XML_StopParser(xes->parser, XML_FALSE);
}

static int on_unknown_encoding(void *context, const XML_Char *name, XML_Encoding *encoding) {
    static const char *const WESTERN[] = {"windows-1252", "cp1252", "latin1", "latin-1",
                                          "iso8859-1"};
    Xes *xes = context;
    for (size_t i = 0; i < COUNT_OF(WESTERN); i++) {
        if (!caseless_equal(name, WESTERN[i]))
            continue;
        for (int byte = 0; byte < 256; byte++)
            encoding->map[byte] = windows_1252_character((uint8_t)byte);
        return XML_STATUS_OK;
    }
    log_fail(fault_of(xes), 1, "the encoding %s is not read; save the log as UTF-8",
             log_quote(name, &xes->intake->arena));
    return XML_STATUS_ERROR;
}

Xes *xes_new(Intake *intake) {
    static const XML_Memory_Handling_Suite MEMORY = {allocate, reallocate, free};
    Xes *xes = allocate_zeroed(1, sizeof *xes);
    xes->intake = xes->gathered.intake = intake;
    xes->parser = XML_ParserCreate_MM(NULL, &MEMORY, NULL);
    XML_SetUserData(xes->parser, xes);
    XML_SetElementHandler(xes->parser, on_start, on_end);
    XML_SetStartDoctypeDeclHandler(xes->parser, on_doctype);
    XML_SetUnknownEncodingHandler(xes->parser, on_unknown_encoding, xes);
    if (intake_option(intake, LOG_CLASSIFIER))
        intake_set_classifier(intake, intake_option(intake, LOG_CLASSIFIER));
    return xes;
}

void xes_delete(Xes *xes) {
    if (!xes)
        return;
    XML_ParserFree(xes->parser);
    xes_case_free(&xes->gathered);
    string_table_free(&xes->classifiers);
    free(xes);
}

static bool fail_as_xml(Xes *xes, bool is_final) {
    enum XML_Error error = XML_GetErrorCode(xes->parser);
    if (is_final && (error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN ||
                     error == XML_ERROR_PARTIAL_CHAR))
        return log_fail(fault_of(xes), xes_line(xes),
                        "the log breaks off before `</log>`; the file is incomplete");
    return log_fail(fault_of(xes), xes_line(xes), "this is not valid XML: %s",
                    error == XML_ERROR_INVALID_TOKEN
                        ? "a bare `&` or `<`, or a character that is not allowed here or is not in "
                          "the declared encoding"
                        : XML_ErrorString(error));
}

bool xes_feed(Xes *xes, const char *bytes, size_t length) {
    if (xes->bytes_since_element > LIMIT_XES_TAG_BYTES)
        return log_fail(fault_of(xes), xes_line(xes), "no element ends within the limit of %d MiB",
                        LIMIT_XES_TAG_BYTES >> 20);
    xes->bytes_since_element += length;
    return XML_Parse(xes->parser, bytes, (int)length, XML_FALSE) == XML_STATUS_OK ||
           fail_as_xml(xes, false);
}

static bool fail_unknown_classifier(Xes *xes, const char *key) {
    Text declared = {0};
    for (uint32_t i = 0; i < xes->classifiers.strings.count; i++) {
        text_append(&declared, i ? "" : "; the log declares ");
        text_separate(&declared, i, xes->classifiers.strings.count, "and");
        text_append(&declared, log_quote(xes->classifiers.strings.items[i], &xes->intake->arena));
    }
    return log_fail(fault_of(xes), 0, "%s is no classifier, or no event has the attribute %s%s",
                    log_quote(intake_option(xes->intake, LOG_CLASSIFIER), &xes->intake->arena),
                    log_quote(key, &xes->intake->arena),
                    text_move_to(&declared, &xes->intake->arena));
}

bool xes_finish(Xes *xes) {
    if (XML_Parse(xes->parser, "", 0, XML_TRUE) != XML_STATUS_OK)
        return fail_as_xml(xes, true);
    VEC_FOR_EACH (key, &xes->intake->classifier)
        if (!string_table_has(&xes->intake->task.survey->keys, *key))
            return fail_unknown_classifier(xes, *key);
    return true;
}
