// Cuts a stream of bytes into message bodies, however it is split or joined. Does no I/O.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "core/base/text.h"

typedef enum {
    FRAME_INCOMPLETE, // Feed more bytes.
    FRAME_MESSAGE,
    FRAME_MALFORMED, // A header without a usable Content-Length. Reading resumes at the next one.
    FRAME_OVERSIZED, // A header that announces more than LIMIT_LSP_MESSAGE_BYTES.
    FRAME_SKIPPED,   // That message has gone by; the body is its first few bytes, terminated.
} FrameKind;

typedef struct {
    FrameKind kind;
    char *body; // The caller may change it, until it next uses the parser.
    size_t length;
} Frame;

// Zero is a parser at the start of a stream.
typedef struct {
    Text input;
    size_t consumed; // Of the input.
    enum { FRAME_BETWEEN, FRAME_IN_HEADER, FRAME_IN_BODY, FRAME_IN_OVERSIZED_BODY } state;
    bool has_length;
    uint64_t length; // Of the body; while skipping, what is left of it.
    Text skipped;
} FrameParser;

void frame_parser_feed(FrameParser *parser, const char *bytes, size_t length);
Frame frame_parser_next(FrameParser *parser);
void frame_parser_free(FrameParser *parser);
