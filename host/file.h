// Reading and replacing files. On failure, each function appends the cause, without the path, to
// `error`.
#pragma once

#include "core/model/text/source.h"
#include "host/stream.h"

// Returns whether it wants more.
typedef bool FileSink(void *context, const char *bytes, size_t length);

// Hands the bytes over piece by piece. A NULL path is standard input.
bool file_stream(const char *path, FileSink *take, void *context, Text *error);
// Appends the bytes. Stops soon after LIMIT_FILE_BYTES, which source_decode then refuses. A NULL
// path is standard input.
bool file_read(const char *path, Text *bytes, Text *error);
// Reads and decodes. NULL on failure.
Source *file_read_source(const char *path, Text *error);

// Swaps in the new content whole or not at all, keeping the mode, the owner and any symbolic link
// to the file. Refuses if the file no longer holds `original`, so that no edit is lost.
bool file_replace(const char *path, const Text *original, const Text *content, Text *error);
// False too if it cannot be read.
bool file_holds(const char *path, const Text *content);
// Creates or overwrites the file, whole or not at all.
bool file_put(const char *path, const Text *content, Text *error);

// Appends a line that changes when the file does; nothing if there is no such file.
void file_append_stamp(const char *path, Text *text);

// The words for an errno value. Safe on any thread.
void file_describe_error(int number, Text *error);
