// Open files and the standard streams, as bytes. Each function that fails sets errno.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR };

// Makes a closed pipe or a file size limit an error that can be reported, and not the end of the
// process.
void streams_prepare(void);

// For reading. Returns its descriptor, or -1.
int stream_open(const char *path);
void stream_close(int descriptor);
// Waits for some bytes, and returns how many: 0 at the end, -1 on failure.
ptrdiff_t stream_read(int descriptor, char *bytes, size_t room);
// False unless every byte was written.
bool file_write_all(int descriptor, const char *bytes, size_t length);

typedef struct {
    bool is_present;
    bool takes_escapes; // For colours and for moving the cursor.
    uint32_t columns;   // 0 if it is not known.
} Terminal;

// A console that can take escapes does so from now on.
Terminal stream_terminal(int descriptor);
