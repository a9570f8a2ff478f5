// A console takes and gives UTF-16, whatever its code page.
#pragma once

#include "host/windows/native.h"

bool native_is_console(HANDLE handle);
// As stream_read and file_write_all.
ptrdiff_t native_console_read(HANDLE console, char *bytes, size_t room);
bool native_console_write(HANDLE console, const char *bytes, size_t length);
// Turns escape sequences on, until the process ends. False if it is too old for them.
bool native_console_take_escapes(HANDLE console);
