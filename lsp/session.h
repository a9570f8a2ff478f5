// All that the server knows. Only the main thread touches it; workers get snapshots.
#pragma once

#include "host/settings.h"
#include "lsp/analysis/checker.h"
#include "lsp/analysis/counts.h"
#include "lsp/client.h"
#include "lsp/transport/connection.h"
#include "lsp/transport/rpc.h"
#include "lsp/workers.h"
#include "lsp/workspace.h"

// Zero is a document without a log.
typedef struct {
    LogSetting log;
    char *stamp;             // Of the setting and its files, when either last changed.
    Counts *counts;          // Of the document's snapshot; NULL until they are there.
    struct Recount *running; // Perhaps already cancelled.
    bool has_run;
    char *reported; // The fault that the user was last told of; may be NULL.
} Replays;

typedef struct {
    char *uri;
    char *path; // NULL unless it is a local file.
    SpecFormat format;
    int32_t version;
    Buffer text;
    bool out_of_step; // An edit was lost, so further ones cannot be placed.
    DocumentSettings settings;

    Snapshot *snapshot; // Of the present text and settings; NULL until one is needed.
    Findings *findings; // Of that snapshot; NULL until its first stage is done.
    double changed_at;
    bool needs_check;
    bool has_published;
    struct Check *check; // The one that is running, perhaps already cancelled.
    Checker checker;     // Lent to that check.
    Replays replays;
} Document;

typedef struct {
    cJSON *initial;       // From initializationOptions.
    cJSON *current;       // The client's `ltlf-lint` section, which overrides them.
    int32_t awaited;      // The id of the open workspace/configuration request, or 0.
    double awaited_until; // Checks do not start before the answer or this time.
    Workspace workspace;  // Anchors the client's patterns, and stands for untitled documents.
    Vec(char *) reported; // Errors that the user has been told of and that are still there.
} Configuration;

typedef enum {
    PHASE_STARTING, // Before `initialize`.
    PHASE_SERVING,
    PHASE_DRAINING, // `shutdown` waits for the answers to earlier requests.
    PHASE_SHUT_DOWN,
} Phase;

typedef struct {
    Connection connection;
    Workers *workers;
    Client client;
    Configuration configuration;
    Vec(Document *) documents;
    Vec(struct Pending *) requests; // In order of arrival.

    Phase phase;
    bool exiting;
    cJSON *shutdown_id;
    double drain_until;
    int32_t client_process; // 0 if it is not known.
    int32_t last_request_id;

    double now;     // At the start of this turn of the main loop.
    double wake_at; // When the next turn is due at the latest.
} Session;

// Takes the message over.
void session_send(Session *session, char *message);
// Sends a request, and returns its id.
int32_t session_ask(Session *session, const char *method, cJSON *params);
int32_t session_next_id(const Session *session);
// Whether the time has come. If not, the main loop takes another turn when it has.
bool session_reached(Session *session, double time);
// NULL if it is not open or `uri` is NULL.
Document *session_document(const Session *session, const char *uri);

// A reference that the document keeps.
Snapshot *document_snapshot(Document *document);
