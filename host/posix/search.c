#include "host/search.h"

void search_argument(const char *word, Arena *arena, PathList *paths) {
    (void)arena;
    VEC_PUSH(paths, word);
}
