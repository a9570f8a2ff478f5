// Carries out the actions whose edits are only worked out once they are chosen.
#pragma once

#include "lsp/features/feature.h"

// The WorkspaceEdit of "fix all", as far as it gets in that time.
cJSON *fix_all_edit(const Request *request, double seconds);
