#include "lsp/features/feature.h"

cJSON *request_fail(Request *request, RpcError error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&request->error_message, format, arguments);
    va_end(arguments);
    request->error = error;
    return NULL;
}

bool request_span(Request *request, Span *span) {
    Point start, end;
    if (!range_read(json_get(request->params, "range"), &start, &end)) {
        request_fail(request, RPC_INVALID_PARAMS, "`range` must have a `start` and an `end`");
        return false;
    }
    const Positions *positions = &request->snapshot->positions;
    *span = (Span){positions_offset(positions, start), positions_offset(positions, end)};
    return true;
}

void request_start_budget(const Request *request, Budget *budget, double seconds) {
    budget_start(budget, seconds);
    budget->parent = request->budget;
}

cJSON *versioned_document(const Request *request) {
    cJSON *document = json_object_of("uri", cJSON_CreateString(request->snapshot->uri));
    json_add_integer(document, "version", request->snapshot->version);
    return document;
}

cJSON *command_new(const char *title, const char *name, cJSON *argument) {
    cJSON *command = json_object_of("title", cJSON_CreateString(title));
    json_add_string(command, "command", name);
    json_append(json_add(command, "arguments", cJSON_CreateArray()), argument);
    return command;
}
