// The bounds of operators and the ranges of variables, whose ends may be constants.
#pragma once

#include "core/formats/ltlf/reader.h"

// Each returns false after an error. Bounds of plain numbers are settled at once; all else is added
// to the reader's stretches.
bool stretch_read_bounds(Reader *reader, Expr *bounded, Span span);
bool stretch_read_domain(Reader *reader, const Draft *draft);

// Once the constants have their numbers.
bool stretch_settle_bounds(Reader *reader, const Stretch *stretch);
bool stretch_settle_range(Reader *reader, const Stretch *stretch, Interval *range);

// False, after an error, unless the text is a number that fits.
bool read_number(SpecBuilder *builder, Span span, Number *number);
