#include "lsp/lifecycle.h"

#include "host/process.h"
#include "host/version.h"
#include "lsp/configuration.h"
#include "lsp/documents.h"
#include "lsp/features/feature.h"
#include "lsp/requests.h"

static const double DRAIN_SECONDS = 0.5;

// From inside a container, the client's process cannot be seen even while it lives.
void lifecycle_watch(Session *session, int32_t process) {
    if (process > 0 && process_exists(process))
        session->client_process = process;
}

static cJSON *server_capabilities(const Client *client) {
    enum { SYNC_INCREMENTAL = 2 };
    cJSON *capabilities = cJSON_CreateObject();
    json_add_string(capabilities, "positionEncoding",
                    client->unit == COLUMNS_UTF8 ? "utf-8" : "utf-16");
    cJSON *sync = json_object_of("openClose", cJSON_CreateTrue());
    json_add_integer(json_add(capabilities, "textDocumentSync", sync), "change", SYNC_INCREMENTAL);
    json_add(capabilities, "workspace",
             cJSON_CreateRaw(
                 "{\"workspaceFolders\":{\"supported\":true,\"changeNotifications\":true}}"));
    features_advertise(client, capabilities);
    return capabilities;
}

void lifecycle_initialize(Session *session, const cJSON *id, const cJSON *params) {
    if (!cJSON_IsObject(params)) {
        session_send(session, rpc_error(id, RPC_INVALID_PARAMS, "`params` must be an object"));
        return;
    }
    session->phase = PHASE_SERVING;
    session->client = client_read(json_get(params, "capabilities"));
    configuration_initialize(session, params);
    int32_t process;
    if (json_get_integer(params, "processId", &process))
        lifecycle_watch(session, process);

    cJSON *result = json_object_of("capabilities", server_capabilities(&session->client));
    cJSON *info = json_add(result, "serverInfo", cJSON_CreateObject());
    json_add_string(info, "name", "ltlf-lint");
    json_add_string(info, "version", LTLF_LINT_VERSION);
    session_send(session, rpc_result(id, result));
}

void lifecycle_shut_down(Session *session, const cJSON *id) {
    session->phase = PHASE_DRAINING;
    session->shutdown_id = cJSON_Duplicate(id, false);
    session->drain_until = session->now + DRAIN_SECONDS;
}

void lifecycle_drain(Session *session) {
    if (session->requests.count && !session_reached(session, session->drain_until))
        return;
    requests_cancel_all(session);
    documents_close_all(session);
    session_send(session, rpc_result(session->shutdown_id, NULL));
    session->phase = PHASE_SHUT_DOWN;
}

bool lifecycle_client_vanished(const Session *session) {
    return session->client_process && !process_exists(session->client_process);
}
