// Runs the rules about meaning so that no hard question starves the others. In each pass a question
// gets a fixed amount of work, and while some need more there is another pass with more. The oracle
// knows the earlier answers by then. Work is counted, not timed, so every run takes the same
// course.
#pragma once

#include "core/lint/context.h"

void lint_run_passes(Lint *lint);
