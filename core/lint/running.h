// Runs one rule, and applies the options and comments to its findings.
#pragma once

#include "core/lint/context.h"

bool lint_must_run(const Lint *lint, RuleId rule);
void lint_run_rule(Lint *lint, RuleId rule);
