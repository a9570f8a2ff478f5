// Paths as text. Only path_plain looks at the file system.
#pragma once

// From the root, without `.`, `..` or doubled slashes. The caller frees it.
char *path_absolute(const char *path);
// The same file without `.`, `..` or doubled slashes. A relative path stays so if the file is below
// the current folder. The caller frees it.
char *path_plain(const char *path);
// The part of `path` below `folder`, or NULL if it is not there. Both are absolute.
const char *path_below(const char *folder, const char *path);
// Cuts the last name off an absolute path. The root stays as it is.
void path_cut_name(char *path);
// A `file:` URI, or a relative one where path_plain leaves the path so. The caller frees it.
char *path_to_uri(const char *path);
