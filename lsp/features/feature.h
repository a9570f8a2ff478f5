// A request about one document. Its handler runs on a worker and sees nothing that can change.
#pragma once

#include "lsp/analysis/counts.h"
#include "lsp/analysis/findings.h"
#include "lsp/client.h"
#include "lsp/transport/rpc.h"

typedef struct {
    const Client *client;
    const cJSON *params;
    const Snapshot *snapshot;
    const Spec *spec;         // The snapshot's.
    const Findings *findings; // So far; may be NULL unless the request waited for a verdict.
    const Counts *counts;     // NULL unless the request waited for them, and there is a log.
    const Budget *budget;     // Ends only if the request is cancelled.
    uint32_t offset;          // Of `position`, for a feature that has one.
    bool check_is_stuck;      // It has run for a while and has no verdict yet.

    RpcError error; // Set by request_fail.
    Text error_message;
    char *notification; // To send before the result; may be NULL.
    cJSON *edit;        // A WorkspaceEdit for the client to apply; may be NULL.
} Request;

// How long a request waits for the check of its snapshot to end. The two short waits count from the
// edit, so nothing waits for a check that is known to be slow. The last waits for the logs instead.
typedef enum {
    WAIT_NEVER,
    WAIT_AN_INSTANT,
    WAIT_BRIEFLY,
    WAIT_FOR_VERDICT,
    WAIT_TO_THE_END,
    WAIT_FOR_COUNTS
} Wait;

// NULL is the result null.
typedef cJSON *Answerer(Request *request);

typedef struct {
    const char *method;
    const char *command; // With workspace/executeCommand; `params` is then its first argument.
    Answerer *answer;
    const char *uri_path; // Where in `params` the URI is, unless at textDocument.uri.
    bool has_position;
    Wait wait;
    Wait (*choose_wait)(const cJSON *params); // Overrides `wait`.
} Feature;

// `command` is NULL for a method other than workspace/executeCommand. NULL if there is none.
const Feature *feature_find(const char *method, const char *command);
// Adds the features that this client can use to the server's capabilities.
void features_advertise(const Client *client, cJSON *capabilities);

// Makes the answer an error. Returns NULL.
__attribute__((format(printf, 3, 4))) cJSON *request_fail(Request *request, RpcError error,
                                                          const char *format, ...);
// The request's `range`. If it has none, the request fails and this is false.
bool request_span(Request *request, Span *span);

// Starts a budget that also ends when the request is cancelled.
void request_start_budget(const Request *request, Budget *budget, double seconds);

// The protocol's VersionedTextDocumentIdentifier, and its Command with one argument.
cJSON *versioned_document(const Request *request);
cJSON *command_new(const char *title, const char *name, cJSON *argument);
