// The actions that delete many clauses at once: the repair, and all that is redundant.
#pragma once

#include "core/model/edit.h"
#include "lsp/features/feature.h"

// As a quick fix at this finding, without edits if it has none such. The caller frees the edits.
Fix bulk_deletion_at(const Request *request, const Finding *finding, Arena *arena);

// The protocol's Command that deletes all that is redundant. NULL if fewer than two clauses are.
cJSON *redundancy_command(const Request *request);
// Its WorkspaceEdit. If there is none, the request fails.
cJSON *redundancy_edit(Request *request);
