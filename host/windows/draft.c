#include "host/draft.h"

#include <errno.h>
#include <stdatomic.h>

#include "core/base/alloc.h"
#include "host/path.h"
#include "host/windows/native.h"

enum { MOST_ATTEMPTS = 8 };

// The file's access list; NULL where the file system keeps none. The caller frees it.
static void *permissions_of(HANDLE file) {
    DWORD size = 0;
    GetKernelObjectSecurity(file, DACL_SECURITY_INFORMATION, NULL, 0, &size);
    void *permissions = allocate(size);
    if (size && GetKernelObjectSecurity(file, DACL_SECURITY_INFORMATION, permissions, size, &size))
        return permissions;
    free(permissions);
    return NULL;
}

typedef struct {
    bool exists;
    SECURITY_ATTRIBUTES security;
    BY_HANDLE_FILE_INFORMATION info;
} Likeness;

// It is opened for writing, since a rename would get round the file's own permissions.
static bool read_likeness(const char *target, Likeness *like) {
    HANDLE file = native_open(target, GENERIC_READ | GENERIC_WRITE, 0);
    if (!file)
        return errno == ENOENT;
    like->exists = GetFileInformationByHandle(file, &like->info);
    like->security.lpSecurityDescriptor = permissions_of(file);
    CloseHandle(file);
    return true;
}

// Sets `path`, which the caller frees. NULL on failure.
static HANDLE create_beside(const char *target, Likeness *like, char **path) {
    static atomic_uint drafts;
    const DWORD kept = FILE_ATTRIBUTE_HIDDEN | FILE_ATTRIBUTE_SYSTEM | FILE_ATTRIBUTE_ENCRYPTED |
                       FILE_ATTRIBUTE_NOT_CONTENT_INDEXED;
    HANDLE file;
    do {
        Text name = {0};
        text_format(&name, ".ltlf-lint-%lu-%u", GetCurrentProcessId(),
                    atomic_fetch_add(&drafts, 1));
        free(*path);
        *path = path_beside(target, name.bytes);
        wchar_t *native = native_path(*path);
        file = CreateFileW(native, GENERIC_WRITE, 0, &like->security, CREATE_NEW,
                           FILE_ATTRIBUTE_ARCHIVE | (like->info.dwFileAttributes & kept), NULL);
        if (file == INVALID_HANDLE_VALUE)
            native_fail();
        free(native);
        text_free(&name);
    } while (file == INVALID_HANDLE_VALUE && errno == EEXIST);
    return file == INVALID_HANDLE_VALUE ? NULL : file;
}

static bool fill_and_close(HANDLE file, const Text *content, const Likeness *like) {
    if (like->exists)
        SetFileTime(file, &like->info.ftCreationTime, NULL, NULL);
    bool filled = native_write(file, text_string(content), content->length) &&
                  (!like->exists || FlushFileBuffers(file) || native_fail());
    CloseHandle(file);
    return filled;
}

char *draft_write(const char *target, const Text *content) {
    Likeness like = {.security.nLength = sizeof like.security};
    char *draft = NULL;
    HANDLE file = read_likeness(target, &like) ? create_beside(target, &like, &draft) : NULL;
    bool written = file && fill_and_close(file, content, &like);
    free(like.security.lpSecurityDescriptor);
    if (written)
        return draft;
    if (file)
        draft_discard(draft);
    free(draft);
    return NULL;
}

// The target was writable a moment ago, so "access denied" means the same.
static bool is_in_use(void) {
    return errno == EBUSY || errno == EACCES;
}

// Virus scanners and indexers hold a file open for a moment after it changes.
bool draft_commit(const char *draft, const char *target) {
    wchar_t *from = native_path(draft), *to = native_path(target);
    bool moved = false;
    for (int attempt = 0; attempt == 0 || (!moved && is_in_use() && attempt < MOST_ATTEMPTS);
         attempt++) {
        Sleep(attempt * attempt * 5);
        moved = MoveFileExW(from, to, MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) ||
                native_fail();
    }
    if (!moved && is_in_use())
        errno = EBUSY;
    free(from);
    free(to);
    return moved;
}

void draft_discard(const char *draft) {
    wchar_t *name = native_path(draft);
    DeleteFileW(name);
    free(name);
}
