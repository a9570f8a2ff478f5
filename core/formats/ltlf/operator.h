// What a written operator means: its letters, its bounds, and whether its X is weak.
#pragma once

#include "core/formats/ltlf/reader.h"

// Completes `*expr`, which has its span and operands. A word such as `GF` puts further nodes above
// it. `bounds` is empty if there are none. Returns the number of nodes, or 0 after an error.
uint32_t operator_read(Reader *reader, Expr **expr, Token sign, Span bounds);
