// Unified diffs.
#pragma once

#include "cli/output/style.h"

// Appends nothing if the texts are equal. Unless it is for a terminal or in colour, the diff has
// the exact bytes, for `patch -p0`. Takes linear time, and so need not be the shortest.
void unified_diff_write(const char *path, const Text *before, const Text *after, Style style,
                        Text *text);
