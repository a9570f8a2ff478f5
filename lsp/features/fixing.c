#include "lsp/features/fixing.h"

#include "core/lint/fixes/fix_all.h"
#include "lsp/features/deletions.h"
#include "lsp/features/edits.h"
#include "lsp/features/features.h"

cJSON *fix_all_edit(const Request *request, double seconds) {
    Budget budget;
    request_start_budget(request, &budget, seconds);
    Text fixed = {0};
    fix_all(request->spec, request->findings->report, &request->snapshot->settings.lint, &budget,
            &fixed);
    cJSON *edit = workspace_edit(request, text_edits_towards(request, &fixed));
    text_free(&fixed);
    return edit;
}

static bool is_current(Request *request, const char *version_path) {
    int32_t version;
    if (!json_get_integer(request->params, version_path, &version))
        request_fail(request, RPC_INVALID_PARAMS, "`%s` must be a whole number", version_path);
    else if (version != request->snapshot->version)
        request_fail(request, RPC_CONTENT_MODIFIED, "the document has changed");
    return !request->error;
}

cJSON *answer_resolve_code_action(Request *request) {
    if (!is_current(request, "data.version"))
        return NULL;
    cJSON *action = cJSON_Duplicate(request->params, true);
    cJSON_DeleteItemFromObjectCaseSensitive(action, "edit");
    json_add(action, "edit", fix_all_edit(request, request->snapshot->settings.timeout));
    return action;
}

cJSON *answer_apply_fix(Request *request) {
    if (!request->client->apply_edit)
        return request_fail(request, RPC_REQUEST_FAILED, "the client cannot apply edits");
    if (!is_current(request, "version"))
        return NULL;
    const cJSON *edits = json_get(request->params, "edits");
    const char *rule = json_get_string(request->params, "rule");
    if (cJSON_IsArray(edits))
        request->edit = workspace_edit(request, cJSON_Duplicate(edits, true));
    else if (!rule)
        request->edit = fix_all_edit(request, request->snapshot->settings.timeout);
    else if (strcmp(rule, rule_get(RULE_REDUNDANT)->name) == 0)
        request->edit = redundancy_edit(request);
    else
        request_fail(request, RPC_INVALID_PARAMS, "`rule` can only be `redundant`");
    return NULL;
}
