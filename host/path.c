#include "host/path.h"

#include <limits.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/base/text.h"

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

// After a symbolic link, `..` leads elsewhere than it seems to.
static char *absolute_through_links(const char *path) {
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

char *path_plain(const char *path) {
    char *plain = absolute_through_links(path), *current = path_absolute(".");
    const char *below = *path == '/' ? NULL : path_below(current, plain);
    if (below)
        memmove(plain, below, strlen(below) + 1);
    free(current);
    return plain;
}

const char *path_below(const char *folder, const char *path) {
    size_t length = strcmp(folder, "/") == 0 ? 0 : strlen(folder);
    return strncmp(folder, path, length) == 0 && path[length] == '/' ? path + length + 1 : NULL;
}

void path_cut_name(char *path) {
    char *slash = strrchr(path, '/');
    if (slash)
        slash[slash == path] = '\0';
}

char *path_to_uri(const char *path) {
    static const char UNESCAPED[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~/";
    char *plain = path_plain(path);
    Text uri = {0};
    text_append(&uri, *plain == '/' ? "file://" : "");
    for (const char *c = plain; *c; c++) {
        if (strchr(UNESCAPED, *c))
            text_append_char(&uri, *c);
        else
            text_format(&uri, "%%%02X", (unsigned char)*c);
    }
    free(plain);
    return text_take(&uri);
}
