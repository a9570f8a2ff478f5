// After each constraint, how many cases of the recorded runs violate it and how many set it off.
#include "lsp/features/features.h"

static cJSON *hint_of(const Request *request, const Count *count) {
    cJSON *position = positions_position(&request->snapshot->positions, count->span.end);
    cJSON *hint = json_object_of("position", position);
    json_add_string(hint, "label", count->label);
    json_add(hint, "paddingLeft", cJSON_CreateTrue());
    Text tooltip = {0};
    text_format(&tooltip, "%s%s", count->details, request->counts->notes);
    if (tooltip.length) {
        text_truncate(&tooltip, tooltip.length - 1);
        json_add_string(hint, "tooltip", tooltip.bytes);
    }
    text_free(&tooltip);
    return hint;
}

cJSON *answer_inlay_hints(Request *request) {
    Span shown;
    if (!request_span(request, &shown))
        return NULL;
    cJSON *hints = cJSON_CreateArray();
    for (uint32_t i = 0; request->counts && i < request->counts->list.count; i++) {
        const Count *count = &request->counts->list.items[i];
        if (shown.start <= count->span.end && count->span.end <= shown.end)
            json_append(hints, hint_of(request, count));
    }
    return hints;
}
