// Keeps the open documents in step with the client.
#pragma once

#include "lsp/session.h"

void documents_on_open(Session *session, const cJSON *params);
void documents_on_change(Session *session, const cJSON *params);
void documents_on_close(Session *session, const cJSON *params);
// A message was too large to read, and began with these bytes. If it was an edit, its document is
// no longer checked, since any finding might be stale.
void documents_on_skipped(Session *session, const char *beginning);

void documents_close_all(Session *session);
