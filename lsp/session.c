#include "lsp/session.h"

void session_send(Session *session, char *message) {
    connection_send(&session->connection, message);
}

int32_t session_next_id(const Session *session) {
    return session->last_request_id % INT32_MAX + 1;
}

int32_t session_ask(Session *session, const char *method, cJSON *params) {
    session->last_request_id = session_next_id(session);
    session_send(session, rpc_request(session->last_request_id, method, params));
    return session->last_request_id;
}

bool session_reached(Session *session, double time) {
    if (time > session->now && time < session->wake_at)
        session->wake_at = time;
    return time <= session->now;
}

Document *session_document(const Session *session, const char *uri) {
    VEC_FOR_EACH (document, &session->documents)
        if (uri && strcmp((*document)->uri, uri) == 0)
            return *document;
    return NULL;
}

Snapshot *document_snapshot(Document *document) {
    if (!document->snapshot) {
        Snapshot *snapshot = snapshot_new(document->uri, &document->text);
        snapshot->version = document->version;
        snapshot->format = document->format;
        snapshot->settings = document->settings;
        snapshot->out_of_step = document->out_of_step;
        document->snapshot = snapshot;
    }
    return document->snapshot;
}
