#include "lsp/dispatch.h"

#include "core/base/limits.h"
#include "lsp/checks.h"
#include "lsp/configuration.h"
#include "lsp/documents.h"
#include "lsp/lifecycle.h"
#include "lsp/requests.h"

static const struct {
    const char *method;
    void (*handle)(Session *session, const cJSON *params);
} NOTIFICATIONS[] = {
    {"textDocument/didChange", documents_on_change},
    {"textDocument/didOpen", documents_on_open},
    {"textDocument/didClose", documents_on_close},
    {"$/cancelRequest", requests_on_cancel},
    {"initialized", configuration_on_initialized},
    {"workspace/didChangeConfiguration", configuration_on_change},
    {"workspace/didChangeWorkspaceFolders", configuration_on_folders_change},
    {"workspace/didChangeWatchedFiles", configuration_on_files_change},
};

static void dispatch_notification(Session *session, const char *method, const cJSON *params) {
    if (strcmp(method, "exit") == 0)
        session->exiting = true;
    for (size_t index = 0; index < COUNT_OF(NOTIFICATIONS); index++)
        if (session->phase == PHASE_SERVING && strcmp(method, NOTIFICATIONS[index].method) == 0)
            NOTIFICATIONS[index].handle(session, params);
}

static void dispatch_request(Session *session, const cJSON *id, const char *method,
                             const cJSON *params) {
    bool initializes = strcmp(method, "initialize") == 0;
    if (session->phase == PHASE_STARTING && initializes)
        lifecycle_initialize(session, id, params);
    else if (session->phase == PHASE_STARTING)
        session_send(session, rpc_error(id, RPC_NOT_INITIALIZED, "`initialize` must come first"));
    else if (session->phase != PHASE_SERVING)
        session_send(session, rpc_error(id, RPC_INVALID_REQUEST, "the server has shut down"));
    else if (initializes)
        session_send(session, rpc_error(id, RPC_INVALID_REQUEST, "already initialized"));
    else if (strcmp(method, "shutdown") == 0)
        lifecycle_shut_down(session, id);
    else
        requests_accept(session, id, method, params);
}

static void dispatch_response(Session *session, const cJSON *message) {
    int32_t id;
    if (session->phase != PHASE_SERVING || !json_get_integer(message, "id", &id) || id < 1)
        return;
    configuration_on_response(session, id, json_get(message, "result"));
    checks_on_response(session, id, !cJSON_IsObject(json_get(message, "error")));
}

static void dispatch_message(Session *session, const cJSON *message) {
    const cJSON *id = json_get(message, "id"), *params = json_get(message, "params");
    const char *method = json_get_string(message, "method");
    if (method && !id)
        dispatch_notification(session, method, params);
    else if (method && rpc_is_id(id))
        dispatch_request(session, id, method, params);
    else if (!method && (json_get(message, "result") || json_get(message, "error")))
        dispatch_response(session, message);
    else
        session_send(session, rpc_error(rpc_is_id(id) ? id : NULL, RPC_INVALID_REQUEST,
                                        "expected an object with a string `method`, and an `id` "
                                        "that is a string or a whole number if there is one"));
}

static void dispatch_body(Session *session, Frame frame) {
    cJSON *message = json_parse(frame.body, frame.length);
    if (message)
        dispatch_message(session, message);
    else
        session_send(session, rpc_error(NULL, RPC_PARSE_ERROR, "the message is not valid JSON"));
    cJSON_Delete(message);
}

static void refuse_oversized(Session *session) {
    Text message = {0};
    text_format(&message, "ltlf-lint skipped a message larger than the limit of %d MiB",
                LIMIT_LSP_MESSAGE_BYTES >> 20);
    session_send(session, rpc_error(NULL, RPC_INVALID_REQUEST, message.bytes));
    session_send(session, rpc_show_message(MESSAGE_ERROR, message.bytes));
    text_free(&message);
}

void dispatch_frame(Session *session, Frame frame) {
    switch (frame.kind) {
    case FRAME_MESSAGE: dispatch_body(session, frame); break;
    case FRAME_MALFORMED:
        session_send(session,
                     rpc_error(NULL, RPC_PARSE_ERROR, "the header has no valid Content-Length"));
        break;
    case FRAME_OVERSIZED: refuse_oversized(session); break;
    case FRAME_SKIPPED: documents_on_skipped(session, frame.body); break;
    case FRAME_INCOMPLETE: break;
    }
}
