#include "cli/output/sarif_result.h"

#include "core/model/english/describe.h"
#include "host/path.h"

// GitHub rejects a whole log that has more in one result.
enum { MOST_LOCATIONS = 1000 };

typedef struct {
    const Spec *spec;
    char *uri;
} Artifact;

const char *sarif_level(Severity severity) {
    return severity >= SEVERITY_WARNING ? severity_name(severity) : "note";
}

// In a message, braces would mark a placeholder, and `F[1,2](a)` would be a link.
void sarif_message(Text *text, const char *key, const char *message) {
    bool resembles_link = strstr(message, "](") != NULL;
    Text escaped = {0};
    for (const char *c = message; *c; c++) {
        if (*c == '{' || *c == '}')
            text_append_char(&escaped, *c);
        else if (resembles_link && strchr("[]\\", *c))
            text_append_char(&escaped, '\\');
        text_append_char(&escaped, *c);
    }
    json_object(text, key);
    json_string(text, "text", text_string(&escaped));
    json_end_object(text);
    text_free(&escaped);
}

static void write_artifact(Text *text, const char *uri) {
    json_object(text, "artifactLocation");
    json_string(text, "uri", uri);
    json_end_object(text);
}

void sarif_artifact(Text *text, const char *path) {
    char *uri = path_to_uri(path);
    write_artifact(text, uri);
    free(uri);
}

static void write_region(Text *text, const char *key, const Spec *spec, Span span) {
    Position start = source_position(spec->source, span.start);
    Position end = source_position(spec->source, span.end);
    json_object(text, key);
    json_integer(text, "startLine", start.line);
    json_integer(text, "startColumn", start.column);
    json_integer(text, "endLine", end.line);
    json_integer(text, "endColumn", end.column);
    json_end_object(text);
}

static void write_place(Text *text, const Artifact *file, Span span) {
    json_object(text, "physicalLocation");
    write_artifact(text, file->uri);
    write_region(text, "region", file->spec, span);
    json_end_object(text);
}

static void write_related(Text *text, const Artifact *file, uint32_t id, Span span,
                          const char *message) {
    json_object(text, NULL);
    json_integer(text, "id", id);
    write_place(text, file, span);
    sarif_message(text, "message", message);
    json_end_object(text);
}

// Counts all, but writes only as many as there is room for beside the result's own location.
static uint32_t write_related_locations(Text *text, const Artifact *file, const Finding *finding) {
    uint32_t id = 0;
    Text message = {0};
    json_array(text, "relatedLocations");
    VEC_FOR_EACH (member, &finding->core) {
        Span span = file->spec->clauses.items[*member].span;
        if (span_encloses(finding->span, span) || ++id >= MOST_LOCATIONS)
            continue;
        text_truncate(&message, 0);
        text_format(&message, "%s: ", core_label(finding, 0));
        describe_clause(file->spec, *member, &message);
        write_related(text, file, id, span, text_string(&message));
    }
    VEC_FOR_EACH (related, &finding->related)
        if (++id < MOST_LOCATIONS)
            write_related(text, file, id, related->span,
                          related->label ? related->label : "see also");
    json_end_array(text);
    text_free(&message);
    return id;
}

static void write_fix(Text *text, const Artifact *file, const Fix *fix) {
    json_object(text, NULL);
    sarif_message(text, "description", fix->title);
    json_array(text, "artifactChanges");
    json_object(text, NULL);
    write_artifact(text, file->uri);
    json_array(text, "replacements");
    VEC_FOR_EACH (edit, &fix->edits) {
        json_object(text, NULL);
        write_region(text, "deletedRegion", file->spec, edit->span);
        json_object(text, "insertedContent");
        json_string(text, "text", edit->text);
        json_end_object(text);
        json_end_object(text);
    }
    json_end_array(text);
    json_end_object(text);
    json_end_array(text);
    json_object(text, "properties");
    json_boolean(text, "keepsMeaning", fix->keeps_meaning);
    json_end_object(text);
    json_end_object(text);
}

void sarif_result(const CheckedFile *checked, const Finding *finding, Text *text) {
    Artifact file = {checked->spec, path_to_uri(checked->path)};
    json_object(text, NULL);
    json_string(text, "ruleId", rule_get(finding->rule)->name);
    json_integer(text, "ruleIndex", finding->rule);
    json_string(text, "level", sarif_level(finding->severity));
    json_array(text, "locations");
    json_object(text, NULL);
    write_place(text, &file, finding->span);
    json_end_object(text);
    json_end_array(text);
    uint32_t related = write_related_locations(text, &file, finding);
    Text message = {0};
    explanation_write(finding, &message);
    const Repair *repair =
        carries_repair(checked->report, finding) ? &checked->report->repair : NULL;
    if (repair)
        text_format(&message, "\nrepair: %s", repair->message);
    if (related >= MOST_LOCATIONS)
        text_format(&message, "\nnote: only %d of the %u related places are listed here",
                    MOST_LOCATIONS - 1, related);
    sarif_message(text, "message", text_string(&message));
    json_array(text, "fixes");
    VEC_FOR_EACH (fix, &finding->fixes)
        write_fix(text, &file, fix);
    if (repair && repair->fix.edits.count)
        write_fix(text, &file, &repair->fix);
    json_end_array(text);
    json_end_object(text);
    text_free(&message);
    free(file.uri);
}
