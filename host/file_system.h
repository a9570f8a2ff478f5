// What is where on the disk. Each function that fails sets errno.
#pragma once

#include "core/base/text.h"
#include "core/base/vec.h"

typedef enum { NODE_UNKNOWN, NODE_FILE, NODE_FOLDER, NODE_PIPE, NODE_OTHER } NodeKind;

typedef struct {
    NodeKind kind; // NODE_UNKNOWN is failure.
    bool is_read_only;
    uint64_t size;
    uint64_t identity, changed; // Only for comparing with an earlier look.
} FileNode;

typedef Vec(const char *) PathList;

FileNode file_system_look(const char *path);
// A link is NODE_OTHER, and is not followed.
FileNode file_system_look_at_link(const char *path);
// The absolute path with every link followed; NULL on failure. The caller frees it.
char *file_system_resolve(const char *path);
// Appends the names in a folder, without `.` and `..`, in no order.
bool file_system_list(const char *folder, Arena *arena, PathList *names);
// One that only the user can enter.
bool file_system_make_folder(const char *path);
