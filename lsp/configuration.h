// Keeps the documents' settings current, as the client and the settings files change.
#pragma once

#include "lsp/session.h"

void configuration_initialize(Session *session, const cJSON *params);
void configuration_free(Configuration *configuration);

// Reads the settings afresh, and has those documents checked again whose settings have changed.
// Called every second too, since not every client watches files, and none above its workspace.
void configuration_refresh(Session *session);
void configuration_refresh_document(Session *session, Document *document);

// False for a moment while the client is being asked, since a check with the wrong settings would
// flash findings that the user has turned off.
bool configuration_is_settled(Session *session);

void configuration_on_initialized(Session *session, const cJSON *params);
void configuration_on_change(Session *session, const cJSON *params);
void configuration_on_folders_change(Session *session, const cJSON *params);
void configuration_on_files_change(Session *session, const cJSON *params);
void configuration_on_response(Session *session, int32_t id, const cJSON *result);
