// The `ltlf-lint: ignore` and `ltlf-lint: ignore-file` comments.
#pragma once

#include "core/model/spec.h"

// Fills `ignores` from the comments. A comment that names no rule gives one with an empty name.
//
// A comment beside other text covers its own line. One that stands alone covers the next line
// that is more than a comment. Either covers all of a clause that starts on that line.
void ignores_read(Spec *spec);

// Whether an `ignore` comment covers the line at this offset, so that its text must stay on it.
bool ignores_cover_line(const Spec *spec, uint32_t offset);
