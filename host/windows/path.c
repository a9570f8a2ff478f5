#include "host/path.h"

#include <ctype.h>

#include "core/base/alloc.h"
#include "host/windows/native.h"

static bool starts_with(const char *path, const char *prefix) {
    return _strnicmp(path, prefix, strlen(prefix)) == 0;
}

static bool has_drive(const char *path) {
    return isalpha((unsigned char)path[0]) && path[1] == ':';
}

static void drop(char *start, size_t length) {
    memmove(start, start + length, strlen(start + length) + 1);
}

char *path_from_user(const char *path) {
    char *ours = duplicate_string(path);
    for (char *slash = ours; (slash = strchr(slash, '\\'));)
        *slash = '/';
    if (starts_with(ours, "//?/UNC/"))
        drop(ours + strlen("//"), strlen("?/UNC/"));
    else if (starts_with(ours, "//?/") && has_drive(ours + strlen("//?/")))
        drop(ours, strlen("//?/"));
    return ours;
}

// Each drive has a current folder of its own, which only Windows knows.
static char *full_path(const char *path) {
    wchar_t *given = native_backslashed(*path ? path : ".");
    DWORD room = GetFullPathNameW(given, 0, NULL, NULL);
    wchar_t *full = allocate_zeroed(room + 1, sizeof *full);
    char *ours = path_from_native(GetFullPathNameW(given, room, full, NULL) ? full : given);
    free(full);
    free(given);
    return ours;
}

char *path_absolute(const char *path) {
    char *full = full_path(path);
    size_t length = strlen(full);
    if (length == path_root_length(full) && !path_is_device(full)) {
        char *root = path_join(full, "");
        free(full);
        return root;
    }
    if (full[length - 1] == '/')
        full[length - 1] = '\0';
    return full;
}

// Windows takes `..` out before it follows any link.
char *path_absolute_through_links(const char *path) {
    return path_absolute(path);
}

// `/a` and `C:a` count as rooted: neither can be joined to a folder.
size_t path_root_length(const char *path) {
    if (has_drive(path))
        return 2 + (path[2] == '/');
    if (!starts_with(path, "//"))
        return *path == '/';
    const char *share = strchr(path + 2, '/'), *end = share ? strchr(share + 1, '/') : NULL;
    return end ? (size_t)(end + 1 - path) : strlen(path);
}

static wchar_t *native_start(const char *path, size_t length) {
    Text start = {0};
    text_append_bytes(&start, path, strnlen(path, length));
    wchar_t *units = native_text(text_string(&start));
    text_free(&start);
    return units;
}

bool path_starts_alike(const char *one, const char *other, size_t length) {
    wchar_t *left = native_start(one, length), *right = native_start(other, length);
    bool alike = CompareStringOrdinal(left, -1, right, -1, TRUE) == CSTR_EQUAL;
    free(left);
    free(right);
    return alike;
}

// git for Windows gives either.
bool path_is_null_device(const char *path) {
    return _stricmp(path, "nul") == 0 || strcmp(path, "/dev/null") == 0;
}

bool path_is_device(const char *path) {
    return path_is_null_device(path) || starts_with(path, "//./pipe/") ||
           (starts_with(path, "//./") && !strchr(path + strlen("//./"), '/'));
}

char *path_at_host(const char *host, const char *path) {
    Text file = {0};
    if (has_drive(host)) // As some clients write it.
        text_format(&file, "%s%s", host, path);
    else if (*host)
        text_format(&file, "//%s%s", host, path);
    else
        text_append(&file, path + has_drive(path + 1));
    char *absolute = path_absolute(file.bytes);
    text_free(&file);
    return absolute;
}
