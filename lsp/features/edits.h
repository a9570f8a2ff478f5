// Changes to a document, as the protocol's TextEdit and WorkspaceEdit.
#pragma once

#include "lsp/features/feature.h"

cJSON *text_edits(const Request *request, const Edit *edits, uint32_t count);
// The edits that turn the document into this text; none if it is that already.
cJSON *text_edits_towards(const Request *request, const Text *text);
// Takes the list of TextEdits over.
cJSON *workspace_edit(const Request *request, cJSON *edits);
