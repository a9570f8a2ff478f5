#include "host/file_system.h"

#include <dirent.h>
#include <errno.h>
#include <sys/stat.h>

#include "host/file.h"

void file_describe_error(int number, Text *error) {
    char words[128];
    if (number == ELOOP)
        text_append(error, "Symbolic links form a loop");
    else if (strerror_r(number, words, sizeof words) == 0)
        text_append(error, words);
    else
        text_format(error, "System error %d", number);
}

static FileNode node_of(const struct stat *status) {
#ifdef __APPLE__
    struct timespec changed = status->st_ctimespec;
#else
    struct timespec changed = status->st_ctim;
#endif
    return (FileNode){.kind = S_ISREG(status->st_mode)    ? NODE_FILE
                              : S_ISDIR(status->st_mode)  ? NODE_FOLDER
                              : S_ISFIFO(status->st_mode) ? NODE_PIPE
                                                          : NODE_OTHER,
                      .is_read_only = !(status->st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)),
                      .size = status->st_size,
                      .identity = status->st_ino,
                      .changed = (uint64_t)changed.tv_sec * 1000000000 + changed.tv_nsec};
}

FileNode file_system_look(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? node_of(&status) : (FileNode){0};
}

FileNode file_system_look_at_link(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0 ? node_of(&status) : (FileNode){0};
}

char *file_system_resolve(const char *path) {
    return realpath(path, NULL);
}

bool file_system_list(const char *folder, Arena *arena, PathList *names) {
    struct dirent **entries;
    int count = scandir(folder, &entries, NULL, NULL);
    if (count < 0)
        return false;
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        if (strcmp(name, ".") != 0 && strcmp(name, "..") != 0)
            VEC_PUSH(names, arena_keep(arena, name));
        free(entries[i]);
    }
    free(entries);
    return true;
}

bool file_system_make_folder(const char *path) {
    return mkdir(path, S_IRWXU) == 0;
}
