// Why findings hold, for a client that draws that itself.
#pragma once

#include "core/lint/rules.h"

// "Why it conflicts"
const char *reasoning_heading(RuleId rule);
