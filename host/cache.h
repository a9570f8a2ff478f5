// Files that the program can make again, in the user's cache folder.
#pragma once

#include "core/base/text.h"

// Sees to it that the file at `name`, a relative path, has this content. Returns its whole path,
// which the caller frees, or NULL if there is no such folder or it cannot be written.
char *cache_store(const char *name, const Text *content);
