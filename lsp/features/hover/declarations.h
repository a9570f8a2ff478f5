// What a hover says of names, and of the statements that declare them.
#pragma once

#include "lsp/features/hover/hover.h"

// At its declaration, a name is also told with the statements that use it. Returns whether there
// was anything to say.
bool hover_add_symbol(Hover *hover, const Occurrence *mention);
void hover_add_declaration(Hover *hover, const Statement *statement);
