#include "host/cache.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/file.h"

// As the XDG Base Directory Specification has it.
static bool append_folder(Text *path) {
    const char *cache = getenv("XDG_CACHE_HOME"), *home = getenv("HOME");
    if (cache && *cache == '/')
        text_append(path, cache);
    else if (home && *home == '/')
        text_format(path, "%s/.cache", home);
    return path->length > 0;
}

static bool already_holds(const char *path, const Text *content) {
    Text bytes = {0}, error = {0};
    bool holds = file_read(path, &bytes, &error) && bytes.length == content->length &&
                 memcmp(text_string(&bytes), text_string(content), bytes.length) == 0;
    text_free(&bytes);
    text_free(&error);
    return holds;
}

// One that cannot be made shows when the file is written.
static void make_folders(char *path) {
    for (char *slash = path; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path, S_IRWXU);
        *slash = '/';
    }
}

// Another server may be reading it, so it appears whole.
static bool write_whole(const char *path, const Text *content) {
    Text temporary = {0};
    text_format(&temporary, "%s.XXXXXX", path);
    make_folders(temporary.bytes);
    int descriptor = mkstemp(temporary.bytes);
    bool written = false;
    if (descriptor >= 0) {
        written = file_write_all(descriptor, text_string(content), content->length);
        written = close(descriptor) == 0 && written && rename(temporary.bytes, path) == 0;
        if (!written)
            unlink(temporary.bytes);
    }
    text_free(&temporary);
    return written;
}

char *cache_store(const char *name, const Text *content) {
    Text path = {0};
    if (!append_folder(&path))
        return NULL;
    text_format(&path, "/ltlf-lint/%s", name);
    if (already_holds(path.bytes, content) || write_whole(path.bytes, content))
        return text_take(&path);
    text_free(&path);
    return NULL;
}
