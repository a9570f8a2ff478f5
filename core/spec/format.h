// The canonical layout of a specification.
#pragma once

#include "core/spec/spec.h"

// Appends the whole text, laid out anew with its comments, meaning and line ends. False, with
// nothing appended, for a file with syntax errors or a format other than .ltlf and .decl.
bool spec_format_text(const Spec *spec, Text *result);
