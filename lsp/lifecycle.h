// The beginning and the end of a session.
#pragma once

#include "lsp/session.h"

void lifecycle_initialize(Session *session, const cJSON *id, const cJSON *params);
void lifecycle_shut_down(Session *session, const cJSON *id);
// Answers `shutdown` once the requests before it have their answers, or have had their time.
void lifecycle_drain(Session *session);
// Names the client's process, for the function below.
void lifecycle_watch(Session *session, int32_t process);
// A client that dies may leave its end of our input open in another process.
bool lifecycle_client_vanished(const Session *session);
