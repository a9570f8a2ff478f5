#include "lsp/requests.h"

#include "lsp/features/feature.h"
#include "lsp/replays.h"

enum {
    MOST_RUNNING = 8,
    MOST_OUTDATED = 32, // Each request that has not begun keeps its own copy of the text.
};

static const double WAIT_SECONDS[] = {[WAIT_AN_INSTANT] = 0.005, [WAIT_BRIEFLY] = 0.1};

typedef struct Pending {
    Session *session;
    const Feature *feature;
    cJSON *id, *params;
    Snapshot *snapshot;
    Findings *findings;
    Counts *counts;
    Budget cancellation;
    Wait wait;
    bool running, answered; // The main thread's.

    Request request; // The worker's, like `response`, until it finishes.
    char *response;
} Pending;

static void pending_delete(Pending *pending) {
    cJSON_Delete(pending->id);
    cJSON_Delete(pending->params);
    cJSON_Delete(pending->request.edit);
    findings_release(pending->findings);
    counts_release(pending->counts);
    snapshot_release(pending->snapshot);
    free(pending->request.notification);
    free(pending->response);
    free(pending);
}

static void refuse(Pending *pending, RpcError error, const char *message) {
    if (!pending->answered)
        session_send(pending->session, rpc_error(pending->id, error, message));
    pending->answered = true;
    budget_cancel(&pending->cancellation);
}

static void forget_answered(Session *session) {
    uint32_t kept = 0;
    VEC_FOR_EACH (pending, &session->requests) {
        if ((*pending)->answered && !(*pending)->running)
            pending_delete(*pending);
        else
            session->requests.items[kept++] = *pending;
    }
    session->requests.count = kept;
}

static void work(void *argument) {
    Pending *pending = argument;
    if (!snapshot_read(pending->snapshot, &pending->cancellation))
        return;
    Request *request = &pending->request;
    request->spec = pending->snapshot->spec;
    Point point;
    if (point_read(json_get(pending->params, "position"), &point))
        request->offset = positions_offset(&pending->snapshot->positions, point);
    cJSON *result = pending->feature->answer(request);
    pending->response = request->error
                            ? rpc_error(pending->id, request->error, request->error_message.bytes)
                            : rpc_result(pending->id, result);
    text_free(&request->error_message);
}

// NULL if the document has since been changed or closed.
static Document *current_document(const Pending *pending) {
    Document *document = session_document(pending->session, pending->snapshot->uri);
    return document && document->snapshot == pending->snapshot ? document : NULL;
}

static void finish(void *argument) {
    Pending *pending = argument;
    Request *request = &pending->request;
    pending->running = false;
    if (request->edit && !current_document(pending))
        refuse(pending, RPC_CONTENT_MODIFIED, "the document has changed");
    if (pending->answered)
        return;
    if (request->notification)
        session_send(pending->session, request->notification);
    if (request->edit)
        session_ask(pending->session, "workspace/applyEdit", json_object_of("edit", request->edit));
    session_send(pending->session, pending->response);
    pending->response = request->notification = NULL;
    request->edit = NULL;
    pending->answered = true;
}

static bool suffices(Wait wait, const Findings *findings) {
    return wait == WAIT_NEVER || (wait != WAIT_FOR_COUNTS && findings && findings->final) ||
           (wait == WAIT_FOR_VERDICT && findings && findings->report->verdict != VERDICT_UNKNOWN);
}

static bool has_waited_enough(Session *session, Wait wait, Document *document) {
    if (wait == WAIT_FOR_COUNTS)
        return replays_demand(session, document);
    return suffices(wait, document->findings) ||
           (wait <= WAIT_BRIEFLY &&
            session_reached(session, document->changed_at + WAIT_SECONDS[wait]));
}

// The document forgets its findings at the next edit, and the request may still need them.
static void note_findings(Pending *pending, const Document *document) {
    findings_release(pending->findings);
    pending->findings = document->findings ? findings_retain(document->findings) : NULL;
}

static void start(Pending *pending, Document *document) {
    Session *session = pending->session;
    if (document && pending->wait == WAIT_FOR_COUNTS)
        pending->counts = counts_retain(document->replays.counts);
    pending->request = (Request){
        .client = &session->client,
        .params = pending->params,
        .snapshot = pending->snapshot,
        .findings = pending->findings,
        .counts = pending->counts,
        .budget = &pending->cancellation,
        .check_is_stuck = document && has_waited_enough(session, WAIT_BRIEFLY, document) &&
                          !has_waited_enough(session, WAIT_FOR_VERDICT, document),
    };
    pending->running = true;
    workers_start(session->workers, work, finish, pending);
}

// An edit is no reason to refuse a request. It is answered for the text that it was about, unless
// it needs a check that the edit has cancelled: then it waits for the check of the new text.
static Document *follow_edits(Pending *pending) {
    Document *document = session_document(pending->session, pending->snapshot->uri);
    if (document && document->snapshot == pending->snapshot)
        return document;
    if (pending->wait <= WAIT_BRIEFLY || suffices(pending->wait, pending->findings))
        return NULL;
    if (!document) {
        refuse(pending, RPC_REQUEST_FAILED, "the document has been closed");
        return NULL;
    }
    snapshot_release(pending->snapshot);
    pending->snapshot = snapshot_retain(document_snapshot(document));
    return document;
}

void requests_advance(Session *session) {
    uint32_t running = 0;
    VEC_FOR_EACH (pending, &session->requests)
        running += (*pending)->running;
    VEC_FOR_EACH (entry, &session->requests) {
        Pending *pending = *entry;
        Document *document = pending->running || pending->answered ? NULL : follow_edits(pending);
        if (document)
            note_findings(pending, document);
        if (!pending->running && !pending->answered && running < MOST_RUNNING &&
            (!document || has_waited_enough(session, pending->wait, document))) {
            start(pending, document);
            running++;
        }
    }
    forget_answered(session);
}

bool requests_are_congested(const Session *session) {
    uint32_t outdated = 0;
    VEC_FOR_EACH (pending, &session->requests)
        outdated += !(*pending)->running && !(*pending)->answered && !current_document(*pending);
    return outdated > MOST_OUTDATED;
}

static void enqueue(Session *session, const cJSON *id, const Feature *feature, const cJSON *params,
                    Document *document) {
    Pending *pending = allocate_zeroed(1, sizeof *pending);
    pending->session = session;
    pending->feature = feature;
    pending->id = cJSON_Duplicate(id, false);
    pending->params = cJSON_Duplicate(params, true);
    pending->snapshot = snapshot_retain(document_snapshot(document));
    pending->wait = feature->choose_wait ? feature->choose_wait(params) : feature->wait;
    note_findings(pending, document);
    budget_start(&pending->cancellation, 0);
    VEC_PUSH(&session->requests, pending);
}

static const char *find_fault(const Feature *feature, const cJSON *params, const char *uri,
                              const Document *document) {
    const cJSON *position = json_get(params, "position");
    bool needs_position = feature->has_position || (position && !cJSON_IsNull(position));
    Point point;
    if (!uri)
        return "the document's `uri` must be a string";
    if (!document)
        return "the document is not open";
    if (needs_position && !point_read(position, &point))
        return "`position` must have a `line` and a `character`, both whole numbers from 0";
    return NULL;
}

void requests_accept(Session *session, const cJSON *id, const char *method, const cJSON *params) {
    bool is_command = strcmp(method, "workspace/executeCommand") == 0;
    const Feature *feature =
        feature_find(method, is_command ? json_get_string(params, "command") : NULL);
    if (!feature) {
        session_send(session, is_command ? rpc_error(id, RPC_INVALID_PARAMS, "unknown command")
                                         : rpc_error(id, RPC_METHOD_NOT_FOUND, "unknown method"));
        return;
    }
    if (is_command) {
        const cJSON *arguments = json_get(params, "arguments");
        params = arguments && cJSON_IsArray(arguments) ? arguments->child : NULL;
    }
    const char *uri =
        json_get_string(params, feature->uri_path ? feature->uri_path : "textDocument.uri");
    Document *document = session_document(session, uri);
    const char *fault = find_fault(feature, params, uri, document);
    if (fault) {
        session_send(session, rpc_error(id, RPC_INVALID_PARAMS, fault));
        return;
    }
    // Let go of outdated copies of the text before a burst of edits and requests piles up more.
    if (!document->snapshot)
        requests_advance(session);
    enqueue(session, id, feature, params, document);
}

void requests_on_cancel(Session *session, const cJSON *params) {
    VEC_FOR_EACH (pending, &session->requests)
        if (rpc_same_id((*pending)->id, json_get(params, "id")))
            refuse(*pending, RPC_CANCELLED, "the request was cancelled");
}

void requests_cancel_all(Session *session) {
    VEC_FOR_EACH (pending, &session->requests)
        refuse(*pending, RPC_CANCELLED, "the server is shutting down");
    forget_answered(session);
}
