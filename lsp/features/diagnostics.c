#include "lsp/features/diagnostics.h"

#include "core/model/english/describe.h"
#include "lsp/analysis/finding_marks.h"
#include "lsp/features/rule_links.h"
#include "lsp/transport/rpc.h"

// Every member of a conflict lists the others, which for a huge conflict would be quadratic.
enum { MOST_MEMBERS_LISTED = 64 };
enum { MOST_REDUNDANT_UNDERLINED = 10, TAG_UNNECESSARY = 1 };

// Some of the members of a core.
typedef struct {
    uint32_t first, end;
} Window;

static Window members_near(const Finding *finding, uint32_t mark) {
    uint32_t count = finding->core.count;
    if (count <= MOST_MEMBERS_LISTED)
        return (Window){0, count};
    uint32_t first = mark > MOST_MEMBERS_LISTED / 2 ? mark - MOST_MEMBERS_LISTED / 2 : 0;
    if (first > count - MOST_MEMBERS_LISTED)
        first = count - MOST_MEMBERS_LISTED;
    return (Window){first, first + MOST_MEMBERS_LISTED};
}

// A mined model has hundreds of redundant lines. As hints they only fade, and the first stands for
// them in the list of problems. A severity that the user has chosen stays.
static bool redundancy_fades(const Findings *findings) {
    return findings->redundant_count > MOST_REDUNDANT_UNDERLINED &&
           findings->snapshot->settings.lint.severities[RULE_REDUNDANT] == SEVERITY_DEFAULT;
}

static Severity severity_shown(const Findings *findings, const Finding *finding) {
    bool fades = finding->rule == RULE_REDUNDANT && finding != findings->first_redundant &&
                 redundancy_fades(findings);
    return fades ? SEVERITY_HINT : finding->severity;
}

static void add_message(cJSON *diagnostic, const Findings *findings, const Finding *finding,
                        uint32_t mark) {
    Text message = {0};
    if (finding_is_conflict(finding))
        conflict_describe_member(findings->snapshot->spec, finding, mark, &message);
    else
        text_append(&message, finding->message);
    VEC_FOR_EACH (note, &finding->notes)
        text_format(&message, "\nnote: %s", *note);
    if (finding == findings->first_redundant && redundancy_fades(findings))
        text_format(&message, "\nnote: %u more are redundant, and are only faded",
                    findings->redundant_count - 1);
    if (finding->help)
        text_format(&message, "\nhelp: %s", finding->help);
    json_add_string(diagnostic, "message", text_string(&message));
    text_free(&message);
}

static void add_related(cJSON *list, const Snapshot *snapshot, Span span, const char *message) {
    cJSON *related = json_object_of("location", snapshot_location(snapshot, span));
    json_add_string(json_append(list, related), "message", message);
}

static cJSON *related_information(const Snapshot *snapshot, const Finding *finding, uint32_t mark) {
    cJSON *list = cJSON_CreateArray();
    Text message = {0};
    Window window = members_near(finding, mark);
    for (uint32_t member = window.first; member < window.end; member++) {
        if (finding_is_conflict(finding) && member == mark)
            continue;
        uint32_t clause = finding->core.items[member];
        text_truncate(&message, 0);
        text_append(&message, finding_is_conflict(finding) ? "conflicts with " : "because of ");
        describe_clause(snapshot->spec, clause, &message);
        add_related(list, snapshot, snapshot->spec->clauses.items[clause].span, message.bytes);
    }
    text_free(&message);
    VEC_FOR_EACH (related, &finding->related)
        add_related(list, snapshot, related->span, related->label ? related->label : "see also");
    return list;
}

// However large the conflict, its first member lists them all.
static cJSON *member_ranges(const Snapshot *snapshot, const Finding *finding, uint32_t mark) {
    cJSON *ranges = cJSON_CreateArray();
    Window window = mark == 0 ? (Window){0, finding->core.count} : members_near(finding, mark);
    for (uint32_t member = window.first; member < window.end; member++)
        json_append(ranges,
                    snapshot_range(snapshot, finding_mark(snapshot->spec, finding, member)));
    return ranges;
}

cJSON *diagnostic_new(const Client *client, const Findings *findings, const Finding *finding,
                      uint32_t mark) {
    const Snapshot *snapshot = findings->snapshot;
    const Rule *rule = rule_get(finding->rule);
    Span span = finding_mark(snapshot->spec, finding, mark);
    cJSON *diagnostic = json_object_of("range", snapshot_range(snapshot, span));
    json_add_integer(diagnostic, "severity",
                     1 + SEVERITY_ERROR - (int)severity_shown(findings, finding));
    json_add_string(diagnostic, "code", rule->name);
    const char *link = client->code_links ? rule_link(finding->rule) : NULL;
    if (link)
        json_add(diagnostic, "codeDescription", json_object_of("href", cJSON_CreateString(link)));
    json_add_string(diagnostic, "source", "ltlf-lint");
    add_message(diagnostic, findings, finding, mark);
    if (client->unnecessary_tag && rule->unnecessary)
        json_append(json_add(diagnostic, "tags", cJSON_CreateArray()),
                    cJSON_CreateNumber(TAG_UNNECESSARY));
    if (client->related_information &&
        finding->core.count + finding->related.count > finding_is_conflict(finding))
        json_add(diagnostic, "relatedInformation", related_information(snapshot, finding, mark));
    if (client->diagnostic_data && finding_is_conflict(finding))
        json_add(diagnostic, "data",
                 json_object_of("members", member_ranges(snapshot, finding, mark)));
    return diagnostic;
}

// A tree of thousands of diagnostics is many times the size of its text, so each is printed at
// once.
static cJSON *diagnostic_list(const Client *client, const Findings *findings,
                              const Budget *cancellation) {
    Text list = {0};
    text_append_char(&list, '[');
    VEC_FOR_EACH (finding, &findings->report->findings)
        for (uint32_t mark = 0;
             mark < finding_mark_count(finding) && !budget_cancelled(cancellation); mark++) {
            char *printed = json_print(diagnostic_new(client, findings, finding, mark));
            text_append(&list, list.length > 1 ? "," : "");
            text_append(&list, printed);
            free(printed);
        }
    text_append_char(&list, ']');
    cJSON *raw = cJSON_CreateRaw(list.bytes);
    text_free(&list);
    return raw;
}

char *diagnostics_notification(const Client *client, const Findings *findings,
                               const Budget *cancellation) {
    cJSON *params = json_object_of("uri", cJSON_CreateString(findings->snapshot->uri));
    if (client->diagnostic_version)
        json_add_integer(params, "version", findings->snapshot->version);
    json_add(params, "diagnostics", diagnostic_list(client, findings, cancellation));
    if (!budget_cancelled(cancellation))
        return rpc_notification("textDocument/publishDiagnostics", params);
    cJSON_Delete(params);
    return NULL;
}

char *diagnostics_cleared(const char *uri) {
    cJSON *params = json_object_of("uri", cJSON_CreateString(uri));
    json_add(params, "diagnostics", cJSON_CreateArray());
    return rpc_notification("textDocument/publishDiagnostics", params);
}
