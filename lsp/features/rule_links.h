// Where a diagnostic's code leads. The program has its own documentation, so that is a local page:
// it needs no network, and describes this very version.
#pragma once

#include "core/lint/rules.h"

// The URI of the rule's page, which the first call writes. NULL if that failed. For any thread.
const char *rule_link(RuleId rule);
