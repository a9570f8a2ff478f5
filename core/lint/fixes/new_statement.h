// A fix that adds a statement to a .ltlf file.
#pragma once

#include "core/lint/context.h"

// Puts the text on a line of its own after that statement and the comments beside it.
Edit statement_insert_after(Lint *lint, uint32_t statement, const char *text);
