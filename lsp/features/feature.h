// A request about one document. Its handler runs on a worker and sees nothing that can change.
#pragma once

#include "lsp/analysis/findings.h"
#include "lsp/client.h"
#include "lsp/transport/rpc.h"

typedef struct {
    const Client *client;
    const cJSON *params;
    const Snapshot *snapshot;
    const Spec *spec;         // The snapshot's.
    const Findings *findings; // What its check had found when the handler began; may be NULL.
    const Budget *budget;     // Ends only if the request is cancelled.
    uint32_t offset;          // Of `position`, for a feature that has one.

    RpcError error; // Set by request_fail.
    Text error_message;
    char *notification; // To send before the result; may be NULL.
    cJSON *edit;        // A WorkspaceEdit for the client to apply; may be NULL.
} Request;

// How long a request waits for the check of its snapshot to end.
typedef enum { WAIT_NEVER, WAIT_BRIEFLY, WAIT_FOR_VERDICT, WAIT_TO_THE_END } Wait;

typedef struct {
    const char *method;
    const char *command; // With workspace/executeCommand; `params` is then its first argument.
    cJSON *(*answer)(Request *request); // NULL is the result null.
    const char *uri_path;               // Where in `params` the URI is, unless textDocument.uri.
    bool has_position;
    Wait wait;
    Wait (*choose_wait)(const Client *client, const cJSON *params); // Overrides `wait`.
} Feature;

// `command` is NULL for a method other than workspace/executeCommand. NULL if there is none.
const Feature *feature_find(const char *method, const char *command);
// Adds the features that this client can use to the server's capabilities.
void features_advertise(const Client *client, cJSON *capabilities);

// Makes the answer an error. Returns NULL.
__attribute__((format(printf, 3, 4))) cJSON *request_fail(Request *request, RpcError error,
                                                          const char *format, ...);
