// The C library only numbers the handles. Reading and writing go round it, and so round its
// rewriting of line ends and of Ctrl-Z.
#include "host/stream.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>

#include "host/file_system.h"
#include "host/windows/console.h"

// Windows has no signal for a failed write. A drive without a disk must not open a dialog.
void streams_prepare(void) {
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOOPENFILEERRORBOX);
}

// A number below 3 is free only if the process has no such standard stream, which it must not
// be taken for.
static int number_handle(HANDLE file) {
    int descriptor = _open_osfhandle((intptr_t)file, _O_RDONLY);
    while (descriptor >= 0 && descriptor <= STANDARD_ERROR)
        descriptor = _dup(descriptor);
    return descriptor;
}

int stream_open(const char *path) {
    HANDLE file = native_open(path, GENERIC_READ, FILE_FLAG_SEQUENTIAL_SCAN);
    if (file)
        return number_handle(file);
    int cause = errno;
    errno = cause == EACCES && file_system_look(path).kind == NODE_FOLDER ? EISDIR : cause;
    return -1;
}

void stream_close(int descriptor) {
    _close(descriptor);
}

static bool is_connected_pipe(HANDLE handle) {
    return PeekNamedPipe(handle, NULL, 0, NULL, NULL, NULL);
}

// An empty write at the other end of a pipe reads as no bytes, but is not its end.
ptrdiff_t stream_read(int descriptor, char *bytes, size_t room) {
    HANDLE handle = native_handle(descriptor);
    if (native_is_console(handle))
        return native_console_read(handle, bytes, room);
    DWORD count;
    while (ReadFile(handle, bytes, (DWORD)min(room, MOST_BYTES_AT_ONCE), &count, NULL))
        if (count > 0 || !is_connected_pipe(handle))
            return count;
    if (GetLastError() == ERROR_BROKEN_PIPE || GetLastError() == ERROR_HANDLE_EOF)
        return 0;
    native_fail();
    return -1;
}

bool file_write_all(int descriptor, const char *bytes, size_t length) {
    HANDLE handle = native_handle(descriptor);
    return length && native_is_console(handle) ? native_console_write(handle, bytes, length)
                                               : native_write(handle, bytes, length);
}

Terminal stream_terminal(int descriptor) {
    HANDLE handle = native_handle(descriptor);
    Terminal terminal = {.is_present = native_is_console(handle)};
    CONSOLE_SCREEN_BUFFER_INFO screen;
    if (terminal.is_present && GetConsoleScreenBufferInfo(handle, &screen)) {
        terminal.takes_escapes = native_console_take_escapes(handle);
        terminal.columns = screen.srWindow.Right - screen.srWindow.Left + 1;
    }
    return terminal;
}
