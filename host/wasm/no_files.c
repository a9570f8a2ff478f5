// A page has no disk: every file is missing, and none can be made.
#include <errno.h>

#include "host/draft.h"
#include "host/file.h"
#include "host/file_system.h"

static bool fail(void) {
    errno = ENOENT;
    return false;
}

void file_describe_error(int number, Text *error) {
    (void)number;
    text_append(error, "A page in a browser cannot read other files");
}

FileNode file_system_look(const char *path) {
    (void)path;
    fail();
    return (FileNode){0};
}

FileNode file_system_look_at_link(const char *path) {
    return file_system_look(path);
}

bool file_system_list(const char *folder, Arena *arena, PathList *names) {
    (void)folder, (void)arena, (void)names;
    return fail();
}

bool file_system_make_folder(const char *path) {
    (void)path;
    return fail();
}

int stream_open(const char *path) {
    (void)path;
    fail();
    return -1;
}

// NOLINTNEXTLINE(readability-non-const-parameter): other systems write to it.
ptrdiff_t stream_read(int descriptor, char *bytes, size_t room) {
    (void)descriptor, (void)bytes, (void)room;
    fail();
    return -1;
}

void stream_close(int descriptor) {
    (void)descriptor;
}

char *draft_write(const char *target, const Text *content) {
    (void)target, (void)content;
    fail();
    return NULL;
}

bool draft_commit(const char *draft, const char *target) {
    (void)draft, (void)target;
    return fail();
}

void draft_discard(const char *draft) {
    (void)draft;
}
