// Runs each document's check on a worker, and publishes what it finds unless that is out of date.
#pragma once

#include "lsp/session.h"

// The text or the settings have changed: forgets the findings and cancels the running check.
void checks_invalidate(Session *session, Document *document);
// Cancels the running check and lets go of it, for a document that will not be checked again.
void checks_abandon(Session *session, Document *document);

// Starts what is due, once a turn.
void checks_advance(Session *session);
void checks_on_response(Session *session, int32_t id, bool succeeded);
