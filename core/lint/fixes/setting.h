// The fix that settles a doubt for the whole file.
#pragma once

#include "core/lint/context.h"

// Offers a first line such as `# ltlf-lint: read-at last`. Both strings outlive the report.
void lint_offer_setting(Lint *lint, Finding *finding, const char *title, const char *setting);
