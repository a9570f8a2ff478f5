// The verdict at the top of the document, which opens an example trace.
#include "lsp/features/features.h"
#include "lsp/features/status.h"

static bool has_verdict(const Findings *findings) {
    return findings && (findings->final || findings->report->verdict != VERDICT_UNKNOWN);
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
    if (request->findings->report->witness)
        text_append(&title, " · show an example trace");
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
