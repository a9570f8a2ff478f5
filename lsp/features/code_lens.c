// The verdict at the top of the document, which opens an example trace, or the inputs that force a
// conflict.
#include "lsp/features/features.h"
#include "lsp/features/status.h"

static bool has_verdict(const Findings *findings) {
    return findings && (findings->final || findings->report->verdict != VERDICT_UNKNOWN);
}

static const Finding *first_forced(const Report *report) {
    VEC_FOR_EACH (finding, &report->findings)
        if (finding->rule == RULE_UNREALIZABLE && finding->trace)
            return finding;
    return NULL;
}

// Without a verdict the lens has no command yet, and the client asks again to resolve it.
cJSON *answer_resolve_code_lens(Request *request) {
    cJSON *lens = json_object_of("range", snapshot_range(request->snapshot, (Span){0, 0}));
    cJSON *document = json_object_of("uri", cJSON_CreateString(request->snapshot->uri));
    if (!has_verdict(request->findings)) {
        json_add(lens, "data", document);
        return lens;
    }
    Text title = {0};
    status_describe_verdict(request->findings->report, &title);
    const Finding *forced = first_forced(request->findings->report);
    if (forced) {
        text_append(&title, " · show how");
        Point start = positions_point(&request->snapshot->positions, forced->span.start);
        cJSON *position = json_add(document, "position", cJSON_CreateObject());
        json_add_integer(position, "line", start.line);
        json_add_integer(position, "character", start.column);
    } else if (request->findings->report->witness) {
        text_append(&title, " · show an example trace");
    }
    const char *command = request->client->show_trace ? COMMAND_SHOW_TRACE : COMMAND_ANNOUNCE_TRACE;
    json_add(lens, "command", command_new(title.bytes, command, document));
    text_free(&title);
    return lens;
}

cJSON *answer_code_lenses(Request *request) {
    cJSON *lenses = cJSON_CreateArray();
    if (!request->snapshot->settings.excluded && !snapshot_is_foreign(request->snapshot))
        json_append(lenses, answer_resolve_code_lens(request));
    return lenses;
}
