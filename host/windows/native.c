#include "host/windows/native.h"

#include <ctype.h>
#include <errno.h>
#include <io.h>
#include <math.h>

#include "core/base/alloc.h"
#include "host/path.h"

wchar_t *native_text(const char *text) {
    int count = MultiByteToWideChar(CP_UTF8, 0, text, -1, NULL, 0);
    wchar_t *units = allocate_zeroed(count + 1, sizeof *units);
    MultiByteToWideChar(CP_UTF8, 0, text, -1, units, count);
    return units;
}

wchar_t *native_backslashed(const char *path) {
    wchar_t *units = native_text(path);
    for (wchar_t *slash = units; (slash = wcschr(slash, '/'));)
        *slash = '\\';
    return units;
}

// The prefix `\\?\` lifts the limit on length, and turns off all tidying of the path.
wchar_t *native_path(const char *path) {
    if (path_is_null_device(path))
        return native_text("\\\\.\\NUL");
    if (*path == '\0')
        return native_text("");
    char *absolute = path_absolute(path);
    Text text = {0};
    if (strlen(absolute) < MAX_PATH - sizeof "/8.3-name.ext" || path_is_device(absolute))
        text_append(&text, absolute);
    else if (*absolute == '/')
        text_format(&text, "//?/UNC%s", absolute + 1);
    else
        text_format(&text, "//?/%s", absolute);
    wchar_t *units = native_backslashed(text.bytes);
    text_free(&text);
    free(absolute);
    return units;
}

void text_append_native(Text *text, const wchar_t *units, size_t count) {
    size_t room = count * MOST_BYTES_PER_UNIT;
    char *bytes = allocate(room);
    int length = WideCharToMultiByte(CP_UTF8, 0, units, (int)count, bytes, (int)room, NULL, NULL);
    text_append_bytes(text, bytes, length);
    free(bytes);
}

char *text_from_native(const wchar_t *text) {
    Text bytes = {0};
    text_append_native(&bytes, text, wcslen(text));
    return text_take(&bytes);
}

char *path_from_native(const wchar_t *path) {
    char *text = text_from_native(path), *ours = path_from_user(text);
    free(text);
    if (isalpha((unsigned char)ours[0]) && ours[1] == ':')
        ours[0] = (char)toupper((unsigned char)ours[0]);
    return ours;
}

static int errno_of(DWORD error) {
    switch (error) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_NAME:
    case ERROR_INVALID_DRIVE:
    case ERROR_BAD_PATHNAME:
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME: return ENOENT;
    case ERROR_ACCESS_DENIED: return EACCES;
    case ERROR_WRITE_PROTECT: return EROFS;
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
    case ERROR_USER_MAPPED_FILE: return EBUSY;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS: return EEXIST;
    case ERROR_DIRECTORY: return ENOTDIR;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL: return ENOSPC;
    case ERROR_FILENAME_EXCED_RANGE: return ENAMETOOLONG;
    case ERROR_CANT_RESOLVE_FILENAME: return ELOOP;
    case ERROR_BROKEN_PIPE:
    case ERROR_PIPE_NOT_CONNECTED:
    case ERROR_NO_DATA: return EPIPE;
    case ERROR_INVALID_HANDLE: return EBADF;
    case ERROR_TOO_MANY_OPEN_FILES: return EMFILE;
    case ERROR_NOT_ENOUGH_MEMORY:
    case ERROR_OUTOFMEMORY: return ENOMEM;
    default: return error ? -(int)error : EIO; // file_describe_error asks Windows for these words.
    }
}

bool native_fail(void) {
    errno = errno_of(GetLastError());
    return false;
}

HANDLE native_open(const char *path, DWORD access, DWORD flags) {
    wchar_t *name = native_path(path);
    HANDLE file = CreateFileW(name, access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                              NULL, OPEN_EXISTING, flags, NULL);
    bool is_open = file != INVALID_HANDLE_VALUE || native_fail();
    free(name);
    return is_open ? file : NULL;
}

HANDLE native_handle(int descriptor) {
    static const DWORD STANDARD[] = {STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE};
    if (descriptor < (int)COUNT_OF(STANDARD))
        return GetStdHandle(STANDARD[descriptor]);
    return (HANDLE)_get_osfhandle(descriptor); // NOLINT(performance-no-int-to-ptr)
}

bool native_write(HANDLE handle, const char *bytes, size_t length) {
    DWORD count;
    for (size_t done = 0; done < length; done += count) {
        DWORD wanted = (DWORD)min(length - done, MOST_BYTES_AT_ONCE);
        if (!WriteFile(handle, bytes + done, wanted, &count, NULL))
            return native_fail();
        if (count == 0)
            Sleep(1); // A parent process has left the pipe non-blocking.
    }
    return true;
}

DWORD native_milliseconds(double seconds) {
    return seconds > 0 ? (DWORD)ceil(seconds * 1000) : 0;
}
