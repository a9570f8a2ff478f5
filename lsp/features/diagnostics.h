// Findings as the protocol's diagnostics.
#pragma once

#include "lsp/analysis/findings.h"
#include "lsp/client.h"

// The Diagnostic at one of the finding's marks.
cJSON *diagnostic_new(const Client *client, const Snapshot *snapshot, const Finding *finding,
                      uint32_t mark);

// The notifications that show all the findings, and that clear a document's.
char *diagnostics_notification(const Client *client, const Findings *findings);
char *diagnostics_cleared(const char *uri);
