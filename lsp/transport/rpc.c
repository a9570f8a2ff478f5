#include "lsp/transport/rpc.h"

#include <math.h>
#include <string.h>

#include "core/base/text.h"

bool rpc_is_id(const cJSON *id) {
    return cJSON_IsString(id) || (cJSON_IsNumber(id) && fabs(id->valuedouble) <= 0x1p53 &&
                                  id->valuedouble == floor(id->valuedouble));
}

bool rpc_same_id(const cJSON *left, const cJSON *right) {
    if (cJSON_IsString(left) && cJSON_IsString(right))
        return strcmp(left->valuestring, right->valuestring) == 0;
    return cJSON_IsNumber(left) && cJSON_IsNumber(right) && left->valuedouble == right->valuedouble;
}

static cJSON *new_message(void) {
    return json_object_of("jsonrpc", cJSON_CreateString("2.0"));
}

static cJSON *new_response(const cJSON *id) {
    cJSON *message = new_message();
    if (!id)
        json_add(message, "id", cJSON_CreateNull());
    else if (cJSON_IsString(id))
        json_add_string(message, "id", id->valuestring);
    else
        json_add_integer(message, "id", (int64_t)id->valuedouble);
    return message;
}

char *rpc_result(const cJSON *id, cJSON *result) {
    cJSON *message = new_response(id);
    json_add(message, "result", result ? result : cJSON_CreateNull());
    return json_print(message);
}

char *rpc_error(const cJSON *id, RpcError code, const char *message) {
    cJSON *response = new_response(id);
    cJSON *error = json_add(response, "error", cJSON_CreateObject());
    json_add_integer(error, "code", code);
    json_add_string(error, "message", message);
    return json_print(response);
}

static char *print_call(cJSON *message, const char *method, cJSON *params) {
    json_add_string(message, "method", method);
    if (params)
        json_add(message, "params", params);
    return json_print(message);
}

char *rpc_notification(const char *method, cJSON *params) {
    return print_call(new_message(), method, params);
}

char *rpc_request(int32_t id, const char *method, cJSON *params) {
    cJSON *message = new_message();
    json_add_integer(message, "id", id);
    return print_call(message, method, params);
}

static char *window_message(const char *method, MessageType type, const char *message) {
    cJSON *params = cJSON_CreateObject();
    json_add_integer(params, "type", type);
    json_add_string(params, "message", message);
    return rpc_notification(method, params);
}

// The message is plain text by the protocol, yet VS Code makes a link of [this](command:...).
char *rpc_show_message(MessageType type, const char *message) {
    Text inert = {0};
    for (const char *at = message; *at; at++) {
        text_append_char(&inert, *at);
        if (at[0] == ']' && at[1] == '(')
            text_append_char(&inert, ' ');
    }
    char *notification = window_message("window/showMessage", type, text_string(&inert));
    text_free(&inert);
    return notification;
}

char *rpc_log_message(MessageType type, const char *message) {
    return window_message("window/logMessage", type, message);
}
