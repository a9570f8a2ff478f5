// Between our strings and errors, and those of Windows. Only this folder includes it.
#pragma once

#define WIN32_LEAN_AND_MEAN
#include <stdbool.h>
#include <windows.h>

#include "core/base/text.h"

enum { MOST_BYTES_AT_ONCE = 1 << 20, MOST_BYTES_PER_UNIT = 3 };

// The caller frees each result.
wchar_t *native_text(const char *text);
wchar_t *native_backslashed(const char *path);
// One that may be longer than MAX_PATH.
wchar_t *native_path(const char *path);
char *text_from_native(const wchar_t *text);
// With slashes, a capital drive letter, and without the prefix `\\?\`.
char *path_from_native(const wchar_t *path);
void text_append_native(Text *text, const wchar_t *units, size_t count);

// Sets errno from GetLastError, and returns false.
bool native_fail(void);
// Opens a file that exists, without standing in any other program's way. NULL, with errno set, on
// failure.
HANDLE native_open(const char *path, DWORD access, DWORD flags);
HANDLE native_handle(int descriptor);
// False, with errno set, unless every byte was written.
bool native_write(HANDLE handle, const char *bytes, size_t length);
DWORD native_milliseconds(double seconds);
