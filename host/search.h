// Finding files by name.
#pragma once

#include "host/file_system.h"

// Appends the names in a folder, in the order of their bytes. False, with errno set, on failure.
bool search_folder_names(const char *folder, Arena *arena, PathList *names);
// Appends the paths that exist and match, in order. `*` and `?` in `pattern` are wildcards, which
// pass over names that begin with a dot. `folder`, which may be empty, is taken as it is.
void search_wildcards(const char *folder, const char *pattern, Arena *arena, PathList *paths);
// Appends the paths that a word of the command line stands for. On Windows, the shell leaves
// wildcards to the program.
void search_argument(const char *word, Arena *arena, PathList *paths);
