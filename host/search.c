#include "host/search.h"

#include "core/base/sort.h"
#include "host/path.h"

static int compare_names(const void *one, const void *other) {
    return strcmp(*(const char *const *)one, *(const char *const *)other);
}

bool search_folder_names(const char *folder, Arena *arena, PathList *names) {
    if (!file_system_list(*folder ? folder : ".", arena, names))
        return false;
    VEC_SORT(names, compare_names);
    return true;
}

// A bracket is a usual character in a name, and no shell of Windows takes it for a set.
static const char *escape_brackets(const char *glob, size_t length, Arena *arena) {
    Text escaped = {0};
    for (size_t i = 0; i < length; i++)
        text_format(&escaped, "%s%c", glob[i] == '[' ? "\\" : "", glob[i]);
    return text_move_to(&escaped, arena);
}

static const char *join(const char *folder, const char *name, size_t length, Arena *arena) {
    return arena_format(arena, "%s%s%.*s", folder, *path_name(folder) ? "/" : "", (int)length,
                        name);
}

void search_wildcards(const char *folder, const char *pattern, Arena *arena, PathList *paths) {
    const char *glob = strpbrk(pattern, "*?");
    if (!glob) {
        const char *path = *pattern ? join(folder, pattern, strlen(pattern), arena) : folder;
        if (file_system_look_at_link(path).kind != NODE_UNKNOWN)
            VEC_PUSH(paths, path);
        return;
    }
    while (glob > pattern + path_root_length(pattern) && glob[-1] != '/')
        glob--;
    size_t length = strcspn(glob, "/");
    const char *rest = glob + length + (glob[length] == '/');
    const char *parent = join(folder, pattern, glob - pattern, arena);
    const char *wanted = escape_brackets(glob, length, arena);
    PathList names = {0};
    search_folder_names(parent, arena, &names);
    VEC_FOR_EACH (name, &names)
        if ((**name != '.' || *wanted == '.') && path_name_matches(wanted, *name))
            search_wildcards(join(parent, *name, strlen(*name), arena), rest, arena, paths);
    VEC_FREE(&names);
}
