#pragma once

#include "lsp/features/hover/hover.h"

// What the scenario asks, what the constraints make of it, and its trace.
void hover_add_scenario(Hover *hover, const Statement *statement);
