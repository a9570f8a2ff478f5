#include "host/process.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

#include "core/base/text.h"

char **process_arguments(char **words) {
    return words;
}

const char *process_variable(const char *name) {
    return getenv(name);
}

char *process_program_file(void) {
#ifdef __APPLE__
    char path[PATH_MAX];
    uint32_t size = sizeof path;
    return _NSGetExecutablePath(path, &size) == 0 ? realpath(path, NULL) : NULL;
#else
    return realpath("/proc/self/exe", NULL);
#endif
}

// As the XDG Base Directory Specification has it.
char *process_cache_folder(void) {
    const char *cache = getenv("XDG_CACHE_HOME"), *home = getenv("HOME");
    Text path = {0};
    if (cache && *cache == '/')
        text_append(&path, cache);
    else if (home && *home == '/')
        text_format(&path, "%s/.cache", home);
    return path.length ? text_take(&path) : NULL;
}

bool process_exists(int32_t id) {
    return kill(id, 0) == 0 || errno != ESRCH;
}
