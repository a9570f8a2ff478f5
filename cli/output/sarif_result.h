// One finding in SARIF, and the parts that it shares with the rest of the log.
#pragma once

#include "cli/output/json.h"

const char *sarif_level(Severity severity);
void sarif_message(Text *text, const char *key, const char *message);
// The member `artifactLocation`.
void sarif_artifact(Text *text, const char *path);
void sarif_result(const CheckedFile *checked, const Finding *finding, Text *text);
