// Paths as text. On every system they are divided by `/`; on Windows, a root is `C:/` or
// `//server/share/`. The caller frees each `char *`.
#pragma once

#include <stdbool.h>
#include <stddef.h>

// A path as a user wrote it, in our spelling.
char *path_from_user(const char *path);
// From the root, without `.`, `..` or doubled slashes. It does not look at the file system.
char *path_absolute(const char *path);
// Likewise, but it is the same file even where a `..` follows a symbolic link.
char *path_absolute_through_links(const char *path);
// The same file without `.`, `..` or doubled slashes. A relative path stays so if the file is below
// the current folder.
char *path_plain(const char *path);
char *path_join(const char *folder, const char *name);
// The absolute path of another file in the same folder.
char *path_beside(const char *path, const char *name);
// Cuts the last name off an absolute path. The root stays as it is.
void path_cut_name(char *path);

// 0 if the path is relative.
size_t path_root_length(const char *path);
// What follows the last slash, or else the drive.
const char *path_name(const char *path);
// The part of `path` below `folder`, or NULL if it is not there. Both are absolute.
const char *path_below(const char *folder, const char *path);
// Whether the first `length` bytes of both name the same, which on Windows ignores case.
bool path_starts_alike(const char *one, const char *other, size_t length);
// Whether a name matches a pattern with `*`, `?` and `[...]`, in which `\` escapes.
bool path_name_matches(const char *pattern, const char *name);

// The device that is always empty, which git gives for a file that was added or deleted.
bool path_is_null_device(const char *path);
bool path_is_device(const char *path);

// A `file:` URI, or a relative one where path_plain leaves the path so.
char *path_to_uri(const char *path);
// The file at the decoded host and path of a `file:` URI; NULL if this system cannot reach it.
char *path_at_host(const char *host, const char *path);
