// The text of an open document, with a gap where it was last edited. An edit costs its distance
// from the one before, so a batch of thousands that runs through the file takes one pass.
#pragma once

#include "core/base/text.h"
#include "lsp/text/point.h"

// Empty when all but `unit` is zero. The text is valid UTF-8.
typedef struct {
    ColumnUnit unit;
    char *bytes;
    size_t gap_start, gap_end, capacity;
    Point gap; // Where the text before the gap ends.
} Buffer;

// A point past the end of its line, or of the text, means that end.
void buffer_replace(Buffer *buffer, Point start, Point end, const char *text);
void buffer_assign(Buffer *buffer, const char *text);

size_t buffer_length(const Buffer *buffer);
void buffer_copy_to(const Buffer *buffer, Text *text);
void buffer_free(Buffer *buffer);
