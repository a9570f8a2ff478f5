// The columns that a writer lined up on purpose, which the layout keeps.
#pragma once

#include "core/model/spec.h"

// The spaces to put after the colon that ends at this offset: as written if they line the formula
// up with that of the statement before or after, else one.
uint32_t alignment_after_label(const Spec *spec, uint32_t colon_end);
// The spaces to put before a trailing comment, once `column` characters of its line are written.
// One that was set further off than one space keeps its column.
uint32_t alignment_before_comment(const Spec *spec, Span comment, uint32_t column);
