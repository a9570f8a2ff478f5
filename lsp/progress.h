// Work-done progress for a check that takes long.
#pragma once

#include "lsp/session.h"

// Zero is progress of which the client knows nothing.
typedef struct {
    // Written by the worker.
    atomic_uint rule, percentage;

    enum { PROGRESS_UNSEEN, PROGRESS_REQUESTED, PROGRESS_SHOWN, PROGRESS_OVER } state;
    int32_t request; // The id of the request that creates the token, and part of the token.
    double reported_at;
    unsigned reported_percentage;
} Progress;

// From the worker.
void progress_record(Progress *progress, RuleId rule, uint32_t done, uint32_t total);

void progress_advance(Session *session, Progress *progress, double started_at);
void progress_on_response(Session *session, Progress *progress, const Document *document,
                          int32_t id, bool succeeded);
void progress_end(Session *session, Progress *progress);
