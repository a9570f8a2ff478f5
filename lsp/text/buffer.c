#include "lsp/text/buffer.h"

#include <string.h>

#include "core/base/alloc.h"
#include "core/base/utf8.h"
#include "core/model/text/characters.h"

enum { SPARE_BYTES = 1024 };

// Whether the byte at `at`, before the gap, is the LF of a CRLF.
static bool completes_crlf(const Buffer *buffer, size_t at) {
    return buffer->bytes[at] == '\n' && at > 0 && buffer->bytes[at - 1] == '\r';
}

static void step_forward(Buffer *buffer) {
    char byte = buffer->bytes[buffer->gap_end++];
    buffer->bytes[buffer->gap_start++] = byte;
    if (!is_line_end(byte))
        buffer->gap.column += columns_of_byte(byte, buffer->unit);
    else if (!completes_crlf(buffer, buffer->gap_start - 1))
        buffer->gap = (Point){buffer->gap.line + 1, 0};
}

static void step_back(Buffer *buffer) {
    bool within_crlf = completes_crlf(buffer, buffer->gap_start - 1);
    char byte = buffer->bytes[--buffer->gap_start];
    buffer->bytes[--buffer->gap_end] = byte;
    if (!is_line_end(byte)) {
        buffer->gap.column -= columns_of_byte(byte, buffer->unit);
    } else if (!within_crlf) {
        buffer->gap.line--;
        for (size_t at = buffer->gap_start; at > 0 && !is_line_end(buffer->bytes[at - 1]); at--)
            buffer->gap.column += columns_of_byte(buffer->bytes[at - 1], buffer->unit);
    }
}

static bool splits_character(const Buffer *buffer) {
    return buffer->gap_end < buffer->capacity && utf8_continues(buffer->bytes[buffer->gap_end]);
}

static bool falls_short_of(const Buffer *buffer, Point target) {
    if (buffer->gap_end == buffer->capacity)
        return false;
    char next = buffer->bytes[buffer->gap_end];
    if (buffer->gap.line < target.line || utf8_continues(next))
        return true;
    if (next == '\n' && buffer->gap_start > 0 && buffer->bytes[buffer->gap_start - 1] == '\r')
        return true;
    return !is_line_end(next) && buffer->gap.column < target.column;
}

static void retreat_to(Buffer *buffer, Point target) {
    while (point_before(target, buffer->gap) || splits_character(buffer))
        step_back(buffer);
}

// A target inside a character means the start of that character.
static void seek(Buffer *buffer, Point target) {
    retreat_to(buffer, target);
    while (falls_short_of(buffer, target))
        step_forward(buffer);
    retreat_to(buffer, target);
}

// Puts the text just after the gap.
static void insert(Buffer *buffer, const char *text, size_t length) {
    if (!buffer->bytes || buffer->gap_end - buffer->gap_start < length) {
        size_t after = buffer->capacity - buffer->gap_end;
        size_t capacity = (buffer_length(buffer) + length) / 2 * 3 + SPARE_BYTES;
        buffer->bytes = reallocate(buffer->bytes, capacity);
        memmove(buffer->bytes + capacity - after, buffer->bytes + buffer->gap_end, after);
        buffer->gap_end = capacity - after;
        buffer->capacity = capacity;
    }
    buffer->gap_end -= length;
    memcpy(buffer->bytes + buffer->gap_end, text, length);
}

void buffer_replace(Buffer *buffer, Point start, Point end, const char *text) {
    seek(buffer, start);
    size_t kept = buffer->gap_start;
    Point kept_end = buffer->gap;
    seek(buffer, end);
    buffer->gap_start = kept;
    buffer->gap = kept_end;
    size_t length = strlen(text);
    insert(buffer, text, length);
    // Later edits of a batch that runs forward count from the end of this one.
    while (length--)
        step_forward(buffer);
}

void buffer_assign(Buffer *buffer, const char *text) {
    buffer_free(buffer);
    insert(buffer, text, strlen(text));
}

size_t buffer_length(const Buffer *buffer) {
    return buffer->capacity - (buffer->gap_end - buffer->gap_start);
}

void buffer_copy_to(const Buffer *buffer, Text *text) {
    if (!buffer->bytes)
        return;
    text_append_bytes(text, buffer->bytes, buffer->gap_start);
    text_append_bytes(text, buffer->bytes + buffer->gap_end, buffer->capacity - buffer->gap_end);
}

void buffer_free(Buffer *buffer) {
    free(buffer->bytes);
    buffer->bytes = NULL;
    buffer->gap_start = buffer->gap_end = buffer->capacity = 0;
    buffer->gap = (Point){0, 0};
}
