// The verdict in a few words, for status bars and the code lens.
#pragma once

#include "lsp/analysis/findings.h"

void status_describe_verdict(const Report *report, Text *summary);
// Also says how far the check has got.
void status_summarise(const Findings *findings, Text *summary);
// The `ltlf-lint/status` notification.
char *status_notification(const Findings *findings);
