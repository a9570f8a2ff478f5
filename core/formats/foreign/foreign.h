// Formats that are not read, and that would only give a cascade of errors.
#pragma once

#include "core/model/text/source.h"

// If the text is in one: a refusal that names it and the way forward. Else NULL. A text that was
// read without an error is taken for what it was read as, unless the format can pass for that.
const char *foreign_format_refusal(const Source *source, bool has_errors);
