#include "host/search.h"

#include "host/path.h"

// A pattern that matches nothing stays as it is, to be reported as a missing file.
void search_argument(const char *word, Arena *arena, PathList *paths) {
    char *path = path_from_user(word);
    uint32_t before = paths->count;
    if (strpbrk(path, "*?"))
        search_wildcards("", path, arena, paths);
    if (paths->count == before)
        VEC_PUSH(paths, arena_keep(arena, path));
    free(path);
}
