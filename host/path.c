// What is the same on every system.
#include "host/path.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/text.h"

char *path_plain(const char *path) {
    char *plain = path_absolute_through_links(path), *current = path_absolute(".");
    const char *below = path_root_length(path) ? NULL : path_below(current, plain);
    if (below)
        memmove(plain, below, strlen(below) + 1);
    free(current);
    return plain;
}

char *path_join(const char *folder, const char *name) {
    Text path = {0};
    text_format(&path, "%s%s%s", folder, *path_name(folder) ? "/" : "", name);
    return text_take(&path);
}

char *path_beside(const char *path, const char *name) {
    char *folder = path_absolute_through_links(path);
    path_cut_name(folder);
    char *beside = path_join(folder, name);
    free(folder);
    return beside;
}

void path_cut_name(char *path) {
    char *below_root = path + path_root_length(path), *slash = strrchr(below_root, '/');
    *(slash ? slash : below_root) = '\0';
}

const char *path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path + path_root_length(path);
}

const char *path_below(const char *folder, const char *path) {
    size_t length = strlen(folder) - (*path_name(folder) == '\0');
    bool is_below =
        strlen(path) > length && path[length] == '/' && path_starts_alike(folder, path, length);
    return is_below ? path + length + 1 : NULL;
}
