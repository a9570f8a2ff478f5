#include "host/path.h"

#include <fnmatch.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/base/alloc.h"
#include "core/base/text.h"

char *path_from_user(const char *path) {
    return duplicate_string(path);
}

static void append_names(Text *result, const char *path) {
    while (*path) {
        size_t length = strcspn(path, "/");
        if (length == 2 && strncmp(path, "..", 2) == 0) {
            const char *slash = strrchr(text_string(result), '/');
            text_truncate(result, slash ? (size_t)(slash - result->bytes) : 0);
        } else if (length > 1 || (length == 1 && *path != '.')) {
            text_append_char(result, '/');
            text_append_bytes(result, path, length);
        }
        path += length + (path[length] == '/');
    }
}

char *path_absolute(const char *path) {
    Text result = {0};
    char folder[PATH_MAX];
    if (*path != '/' && getcwd(folder, sizeof folder))
        append_names(&result, folder);
    append_names(&result, path);
    if (result.length == 0)
        text_append_char(&result, '/');
    return text_take(&result);
}

char *path_absolute_through_links(const char *path) {
    const char *rest = path;
    for (const char *up = path; (up = strstr(up, "../")); up++)
        if (up == path || up[-1] == '/')
            rest = up + strlen("../");
    Text resolved = {0};
    char folder[PATH_MAX];
    text_append_bytes(&resolved, path, (size_t)(rest - path));
    bool found = rest != path && realpath(resolved.bytes, folder);
    text_truncate(&resolved, 0);
    if (found)
        text_format(&resolved, "%s/%s", folder, rest);
    char *absolute = path_absolute(found ? resolved.bytes : path);
    text_free(&resolved);
    return absolute;
}

size_t path_root_length(const char *path) {
    return *path == '/';
}

bool path_starts_alike(const char *one, const char *other, size_t length) {
    return strncmp(one, other, length) == 0;
}

bool path_name_matches(const char *pattern, const char *name) {
    return fnmatch(pattern, name, 0) == 0;
}

bool path_is_null_device(const char *path) {
    return strcmp(path, "/dev/null") == 0;
}

bool path_is_device(const char *path) {
    return strncmp(path, "/dev/", strlen("/dev/")) == 0;
}

char *path_at_host(const char *host, const char *path) {
    return *host ? NULL : duplicate_string(path);
}
