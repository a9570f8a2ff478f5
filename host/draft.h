// A file that is written under a temporary name, and then takes another's place whole. Each
// function that fails sets errno.
#pragma once

#include <stdbool.h>

#include "core/base/text.h"

// Writes a new file beside `target`, and returns its path, which the caller frees; NULL on failure.
// If `target` exists, the draft gets its permissions and, where it can, its owner, and is flushed
// to the disk.
char *draft_write(const char *target, const Text *content);
// Puts the draft in the place of `target`, in one step.
bool draft_commit(const char *draft, const char *target);
void draft_discard(const char *draft);
