// Replays each document's logs on a worker: only while a request wants the counts, and only once
// typing has paused.
#pragma once

#include "lsp/session.h"

// Takes the setting over. Returns whether the counts may now be others, since the setting or one of
// its files has changed.
bool replays_configure(Document *document, LogSetting *log);
// The text, or how it is read, has changed.
void replays_invalidate(Document *document);
// The document is closed.
void replays_abandon(Document *document);

// Whether the document's counts are there, or it has no log. If not, sees to it that they come.
bool replays_demand(Session *session, Document *document);
