// SARIF 2.1.0, for code scanning services.
#include "cli/output/json.h"
#include "core/model/english/describe.h"
#include "host/path.h"
#include "host/version.h"

#define SCHEMA                                                                                     \
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
#define URI_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~/"

// GitHub rejects a whole log that has more.
enum { MOST_RESULTS = 25000, MOST_LOCATIONS = 1000 };

typedef struct {
    const Spec *spec;
    char *uri;
} Artifact;

static const char *level_of(Severity severity) {
    return severity >= SEVERITY_WARNING ? severity_name(severity) : "note";
}

// In a message, braces would mark a placeholder, and `F[1,2](a)` would be a link.
static void write_message(Text *text, const char *key, const char *message) {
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

// The caller frees it.
static char *uri_of(const char *path) {
    char *plain = path_plain(path);
    Text uri = {0};
    text_append(&uri, *plain == '/' ? "file://" : "");
    for (const char *c = plain; *c; c++) {
        if (strchr(URI_CHARACTERS, *c))
            text_append_char(&uri, *c);
        else
            text_format(&uri, "%%%02X", (unsigned char)*c);
    }
    free(plain);
    return text_take(&uri);
}

static void write_artifact(Text *text, const char *uri) {
    json_object(text, "artifactLocation");
    json_string(text, "uri", uri);
    json_end_object(text);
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
    write_message(text, "message", message);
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
    write_message(text, "description", fix->title);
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

static void write_result(const CheckedFile *checked, const Finding *finding, Text *text) {
    Artifact file = {checked->spec, uri_of(checked->path)};
    json_object(text, NULL);
    json_string(text, "ruleId", rule_get(finding->rule)->name);
    json_integer(text, "ruleIndex", finding->rule);
    json_string(text, "level", level_of(finding->severity));
    json_array(text, "locations");
    json_object(text, NULL);
    write_place(text, &file, finding->span);
    json_end_object(text);
    json_end_array(text);
    uint32_t related = write_related_locations(text, &file, finding);
    Text message = {0};
    explanation_write(finding, &message);
    if (related >= MOST_LOCATIONS)
        text_format(&message, "\nnote: only %d of the %u related places are listed here",
                    MOST_LOCATIONS - 1, related);
    write_message(text, "message", text_string(&message));
    json_array(text, "fixes");
    VEC_FOR_EACH (fix, &finding->fixes)
        write_fix(text, &file, fix);
    json_end_array(text);
    json_end_object(text);
    text_free(&message);
    free(file.uri);
}

static void write_rule(Text *text, const Rule *rule) {
    json_object(text, NULL);
    json_string(text, "id", rule->name);
    write_message(text, "shortDescription", rule->summary);
    write_message(text, "fullDescription", rule->what);
    write_message(text, "help", rule->why);
    json_object(text, "defaultConfiguration");
    json_string(text, "level", level_of(rule->severity));
    json_end_object(text);
    json_end_object(text);
}

static void begin(Text *text) {
    json_object(text, NULL);
    json_string(text, "$schema", SCHEMA);
    json_string(text, "version", "2.1.0");
    json_array(text, "runs");
    json_object(text, NULL);
    json_object(text, "tool");
    json_object(text, "driver");
    json_string(text, "name", "ltlf-lint");
    json_string(text, "version", LTLF_LINT_VERSION);
    json_array(text, "rules");
    for (RuleId rule = 0; rule < RULE_COUNT; rule++)
        write_rule(text, rule_get(rule));
    json_end_array(text);
    json_end_object(text);
    json_end_object(text);
    json_string(text, "columnKind", "unicodeCodePoints");
    json_array(text, "newlineSequences");
    json_string(text, NULL, "\r\n");
    json_string(text, NULL, "\n");
    json_string(text, NULL, "\r");
    json_end_array(text);
    json_array(text, "results");
}

static void write_notification(Text *text, const Notice *notice) {
    json_object(text, NULL);
    json_string(text, "level", notice->is_failure ? "error" : "note");
    write_message(text, "message", notice->message);
    json_array(text, "locations");
    json_object(text, NULL);
    json_object(text, "physicalLocation");
    char *uri = uri_of(notice->path);
    write_artifact(text, uri);
    free(uri);
    json_end_object(text);
    json_end_object(text);
    json_end_array(text);
    json_end_object(text);
}

// In their order, without the least severe if there are too many.
static void write_results(const RunSummary *summary, Text *text) {
    uint32_t room[SEVERITY_ERROR + 1] = {0}, left = MOST_RESULTS;
    for (Severity severity = SEVERITY_ERROR; severity >= SEVERITY_HINT; severity--) {
        uint32_t count = summary->tally.findings[severity];
        room[severity] = count < left ? count : left;
        left -= room[severity];
    }
    const char *separator = "";
    VEC_FOR_EACH (entry, &summary->entries)
        if (room[entry->severity]) {
            room[entry->severity]--;
            text_format(text, "%s%s", separator, entry->text);
            separator = ",\n";
        }
}

static void overflow(const RunSummary *summary, Text *text) {
    if (summary->entries.count > MOST_RESULTS)
        text_format(text,
                    "The SARIF log holds the %d most severe of %u findings, which is as many as "
                    "GitHub accepts; `--format json` has them all.",
                    MOST_RESULTS, summary->entries.count);
}

static void write_overflow(const RunSummary *summary, Text *text) {
    Text message = {0};
    overflow(summary, &message);
    if (message.length) {
        json_object(text, NULL);
        json_string(text, "level", "warning");
        write_message(text, "message", message.bytes);
        json_end_object(text);
    }
    text_free(&message);
}

static void end(const RunSummary *summary, Text *text) {
    write_results(summary, text);
    json_end_array(text);
    json_array(text, "invocations");
    json_object(text, NULL);
    json_boolean(text, "executionSuccessful", summary->tally.failed == 0);
    json_array(text, "toolExecutionNotifications");
    write_overflow(summary, text);
    VEC_FOR_EACH (notice, &summary->notices)
        write_notification(text, notice);
    json_end_array(text);
    json_end_object(text);
    json_end_array(text);
    json_end_object(text);
    json_end_array(text);
    text_append(text, "}\n");
}

const OutputFormat SARIF_FORMAT = {
    .begin = begin, .entry = write_result, .end = end, .overflow = overflow};
