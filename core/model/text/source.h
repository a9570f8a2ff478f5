// A file's text as UTF-8, and the way back to the bytes as they were saved. Spans index the text.
#pragma once

#include <stddef.h>

#include "core/base/span.h"
#include "core/base/text.h"

typedef struct Source Source;

typedef enum {
    ENCODING_UTF8,
    ENCODING_UTF16_LE,
    ENCODING_UTF16_BE,
    ENCODING_WINDOWS_1252
} Encoding;

typedef struct {
    uint32_t line, column; // From 1; columns in code points. LF, CRLF and a lone CR end a line.
    uint32_t offset;       // From 0, in the saved bytes, byte-order mark included.
} Position;

// Detects the encoding and drops a byte-order mark; line ends and all else stay. Returns NULL and
// appends the cause to `error` for a binary, oversized or ambiguous file.
Source *source_decode(const char *bytes, size_t length, Text *error);
// For an editor's buffer: the text is these bytes exactly, whatever they are.
Source *source_from_utf8(const char *text, size_t length);
void source_delete(Source *source);

const char *source_text(const Source *source); // Terminated.
uint32_t source_length(const Source *source);
Encoding source_encoding(const Source *source);

// Appends `text` as this file was saved, with its mark. False if the encoding cannot spell it.
bool source_encode(const Source *source, const char *text, size_t length, Text *bytes);

// Quick even on a very long line.
Position source_position(const Source *source, uint32_t offset);
uint32_t source_line_count(const Source *source);
uint32_t source_line_of(const Source *source, uint32_t offset); // From 1.
Span source_line_span(const Source *source, uint32_t line);     // Without the line's end.
const char *source_line_ending(const Source *source);           // The first one used, or "\n".
