// Findings as the protocol's diagnostics.
#pragma once

#include "lsp/analysis/findings.h"
#include "lsp/client.h"

// The Diagnostic at one of the finding's marks.
cJSON *diagnostic_new(const Client *client, const Findings *findings, const Finding *finding,
                      uint32_t mark);

// The notification that shows all the findings. NULL if it was cancelled.
char *diagnostics_notification(const Client *client, const Findings *findings,
                               const Budget *cancellation);
// The one that clears a document's.
char *diagnostics_cleared(const char *uri);
