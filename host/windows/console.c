#include "host/windows/console.h"

#include "core/base/alloc.h"

enum { CHUNK_UNITS = 4096, CONTROL_Z = 0x1a };

static HANDLE changed_console;
static DWORD earlier_mode;

bool native_is_console(HANDLE handle) {
    DWORD mode;
    return GetFileType(handle) == FILE_TYPE_CHAR && GetConsoleMode(handle, &mode);
}

// Ctrl-Z at the start of a line ends the input.
ptrdiff_t native_console_read(HANDLE console, char *bytes, size_t room) {
    wchar_t units[CHUNK_UNITS];
    DWORD count = 0, more = 0, wanted = (DWORD)min(CHUNK_UNITS, room / MOST_BYTES_PER_UNIT) - 1;
    if (!ReadConsoleW(console, units, wanted, &count, NULL)) {
        native_fail();
        return -1;
    }
    if (count == 0 || units[0] == CONTROL_Z)
        return 0;
    if (IS_HIGH_SURROGATE(units[count - 1]) && ReadConsoleW(console, units + count, 1, &more, NULL))
        count += more;
    return WideCharToMultiByte(CP_UTF8, 0, units, (int)count, bytes, (int)room, NULL, NULL);
}

// So that no character is cut in two.
static size_t chunk_length(const char *bytes, size_t length) {
    if (length <= CHUNK_UNITS)
        return length;
    size_t end = CHUNK_UNITS;
    while (end > CHUNK_UNITS - MOST_BYTES_PER_UNIT && (bytes[end] & 0xc0) == 0x80)
        end--;
    return end;
}

bool native_console_write(HANDLE console, const char *bytes, size_t length) {
    for (size_t done = 0, chunk; done < length; done += chunk) {
        wchar_t units[CHUNK_UNITS];
        chunk = chunk_length(bytes + done, length - done);
        DWORD count = MultiByteToWideChar(CP_UTF8, 0, bytes + done, (int)chunk, units, CHUNK_UNITS);
        for (DWORD sent = 0, taken; sent < count; sent += taken)
            if (!WriteConsoleW(console, units + sent, count - sent, &taken, NULL) || taken == 0)
                return native_fail();
    }
    return true;
}

static void restore_mode(void) {
    SetConsoleMode(changed_console, earlier_mode);
}

bool native_console_take_escapes(HANDLE console) {
    const DWORD escapes = ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING;
    DWORD mode;
    if (!GetConsoleMode(console, &mode))
        return false;
    if ((mode & escapes) == escapes)
        return true;
    if (!SetConsoleMode(console, mode | escapes))
        return false;
    // Standard output and standard error are the same console.
    if (!changed_console) {
        changed_console = console;
        earlier_mode = mode;
        atexit(restore_mode);
    }
    return true;
}
