#include "host/library.h"

#include <dlfcn.h>

#include "core/base/text.h"

void *library_open(const char *path) {
    return dlopen(path, RTLD_LAZY);
}

#ifdef __APPLE__
const char LIBRARY_SUFFIX[] = ".dylib";

// A bare name would be looked for in the current folder, and not in Homebrew's.
void *library_open_installed(const char *name, unsigned version) {
    (void)version;
    static const char *const FOLDERS[] = {"/opt/homebrew/lib", "/usr/local/lib", "/opt/local/lib",
                                          NULL};
    Arena arena = {0};
    void *library = NULL;
    for (const char *const *folder = FOLDERS; !library && *folder; folder++)
        library = library_open(arena_format(&arena, "%s/%s.dylib", *folder, name));
    arena_free(&arena);
    return library;
}
#else
const char LIBRARY_SUFFIX[] = ".so";

void *library_open_installed(const char *name, unsigned version) {
    Arena arena = {0};
    void *library = library_open(arena_format(&arena, "%s.so.%u", name, version));
    if (!library)
        library = library_open(arena_format(&arena, "%s.so", name));
    arena_free(&arena);
    return library;
}
#endif

void *library_function(void *library, const char *name) {
    return dlsym(library, name);
}
