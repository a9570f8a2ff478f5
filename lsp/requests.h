// Takes each request about a document to a worker, and answers it exactly once.
#pragma once

#include "lsp/session.h"

void requests_accept(Session *session, const cJSON *id, const char *method, const cJSON *params);
// So many wait with outdated texts of their own that no more input should be taken for now.
bool requests_are_congested(const Session *session);
void requests_on_cancel(Session *session, const cJSON *params);
void requests_cancel_all(Session *session);

// Starts what is due, once a turn.
void requests_advance(Session *session);
