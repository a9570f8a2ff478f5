// Takes each request about a document to a worker, and answers it exactly once.
#pragma once

#include "lsp/session.h"

void requests_accept(Session *session, const cJSON *id, const char *method, const cJSON *params);
void requests_on_cancel(Session *session, const cJSON *params);
void requests_cancel_all(Session *session);

// Starts what is due, once a turn.
void requests_advance(Session *session);
