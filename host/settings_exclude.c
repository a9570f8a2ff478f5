// Matches paths against the "exclude" patterns.
#include "host/settings.h"

#include "host/file_system.h"
#include "host/path.h"

// Cuts the string up at its slashes.
static PathList split(char *path) {
    PathList names = {0};
    char *rest = NULL;
    for (char *name = strtok_r(path, "/", &rest); name; name = strtok_r(NULL, "/", &rest))
        if (strcmp(name, ".") != 0)
            VEC_PUSH(&names, name);
    return names;
}

static bool ends_in_slash(const char *path) {
    return *path && path[strlen(path) - 1] == '/';
}

// Whether the globs match a leading run of the names, or with `anywhere` any run.
static bool match_run(const PathList *globs, const char **names, uint32_t count, bool anywhere) {
    // By position: the globs so far can end just before this name.
    bool *reached = allocate_zeroed(count + 1, sizeof *reached);
    memset(reached, true, anywhere ? count + 1 : 1);
    VEC_FOR_EACH (glob, globs) {
        if (strcmp(*glob, "**") == 0) {
            for (uint32_t i = 1; i <= count; i++)
                reached[i] = reached[i] || reached[i - 1];
            continue;
        }
        for (uint32_t i = count; i > 0; i--)
            reached[i] = reached[i - 1] && path_name_matches(*glob, names[i - 1]);
        reached[0] = false;
    }
    bool matches = globs->count && memchr(reached + 1, true, count);
    free(reached);
    return matches;
}

static bool pattern_matches(const char *pattern, const PathList *names, bool is_folder,
                            bool has_base) {
    const char *slash = strchr(pattern, '/');
    bool anchored = has_base && slash && slash[1];
    bool skips_last = ends_in_slash(pattern) && !is_folder && names->count;
    char *copy = duplicate_string(pattern);
    PathList globs = split(copy);
    bool matches = match_run(&globs, names->items, names->count - skips_last, !anchored);
    VEC_FREE(&globs);
    free(copy);
    return matches;
}

bool settings_exclude(const Settings *settings, const char *path) {
    if (settings->excludes.count == 0)
        return false;
    char *absolute = path_absolute(path);
    const char *below = settings->folder ? path_below(settings->folder, absolute)
                                         : absolute + path_root_length(absolute);
    PathList names = below ? split(absolute + (below - absolute)) : (PathList){0};
    bool excluded = false;
    VEC_FOR_EACH (pattern, &settings->excludes)
        excluded = excluded ||
                   pattern_matches(*pattern, &names, ends_in_slash(path), settings->folder != NULL);
    VEC_FREE(&names);
    free(absolute);
    return excluded;
}
