// SARIF 2.1.0, for code scanning services.
#include "cli/output/sarif_result.h"
#include "host/version.h"

#define SCHEMA                                                                                     \
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"

// GitHub rejects a whole log that has more.
enum { MOST_RESULTS = 25000 };

static void write_rule(Text *text, const Rule *rule) {
    json_object(text, NULL);
    json_string(text, "id", rule->name);
    sarif_message(text, "shortDescription", rule->summary);
    sarif_message(text, "fullDescription", rule->what);
    sarif_message(text, "help", rule->why);
    json_object(text, "defaultConfiguration");
    json_string(text, "level", sarif_level(rule->severity));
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
    sarif_message(text, "message", notice->message);
    json_array(text, "locations");
    json_object(text, NULL);
    json_object(text, "physicalLocation");
    sarif_artifact(text, notice->path);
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
        sarif_message(text, "message", message.bytes);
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
    json_end_document(text);
}

const OutputFormat SARIF_FORMAT = {
    .begin = begin, .entry = sarif_result, .end = end, .overflow = overflow};
