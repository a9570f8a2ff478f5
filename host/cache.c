#include "host/cache.h"

#include "host/file.h"
#include "host/file_system.h"
#include "host/path.h"
#include "host/process.h"

// One that cannot be made shows when the file is written.
static void make_folders_above(char *path) {
    for (char *slash = path + path_root_length(path); (slash = strchr(slash, '/')); slash++) {
        *slash = '\0';
        file_system_make_folder(path);
        *slash = '/';
    }
}

char *cache_store(const char *name, const Text *content) {
    char *folder = process_cache_folder();
    if (!folder)
        return NULL;
    Text path = {0}, error = {0};
    text_format(&path, "%s/ltlf-lint/%s", folder, name);
    free(folder);
    bool stored = file_holds(path.bytes, content);
    if (!stored) {
        make_folders_above(path.bytes);
        stored = file_put(path.bytes, content, &error);
    }
    text_free(&error);
    if (stored)
        return text_take(&path);
    text_free(&path);
    return NULL;
}
