#include "lsp/transport/frame.h"

#include <string.h>
#include <strings.h>

#include "core/base/limits.h"

enum { HEADER_LINE_BYTES = 256, SKIPPED_BYTES_KEPT = 4096, IDLE_CAPACITY = 1 << 20 };

static const char LENGTH_FIELD[] = "Content-Length:";

void frame_parser_feed(FrameParser *parser, const char *bytes, size_t length) {
    Text *input = &parser->input;
    size_t left = input->length - parser->consumed;
    if (left == 0 && input->capacity > IDLE_CAPACITY) {
        text_free(input);
    } else if (parser->consumed) {
        memmove(input->bytes, input->bytes + parser->consumed, left);
        text_truncate(input, left);
    }
    parser->consumed = 0;
    text_append_bytes(input, bytes, length);
}

static bool parse_length(const char *at, const char *end, uint64_t *length) {
    while (at < end && (*at == ' ' || *at == '\t'))
        at++;
    while (at < end && (end[-1] == ' ' || end[-1] == '\t'))
        end--;
    *length = 0;
    for (const char *digit = at; digit < end; digit++) {
        if (*digit < '0' || *digit > '9' || *length >= UINT32_MAX)
            return false;
        *length = *length * 10 + (uint64_t)(*digit - '0');
    }
    return at < end;
}

// The field may stand anywhere in the line, because the remains of a broken message precede it.
static void read_header_line(FrameParser *parser, const char *line, size_t length) {
    size_t field = strlen(LENGTH_FIELD);
    size_t first = length > HEADER_LINE_BYTES ? length - HEADER_LINE_BYTES : 0;
    parser->state = FRAME_IN_HEADER;
    for (size_t at = first; at + field <= length; at++)
        if (strncasecmp(line + at, LENGTH_FIELD, field) == 0)
            parser->has_length = parse_length(line + at + field, line + length, &parser->length);
}

static FrameKind end_header(FrameParser *parser) {
    bool has_length = parser->has_length;
    parser->has_length = false;
    if (!has_length) {
        parser->state = FRAME_BETWEEN;
        return FRAME_MALFORMED;
    }
    if (parser->length > LIMIT_LSP_MESSAGE_BYTES) {
        parser->state = FRAME_IN_OVERSIZED_BODY;
        text_free(&parser->skipped);
        return FRAME_OVERSIZED;
    }
    parser->state = FRAME_IN_BODY;
    return FRAME_MESSAGE;
}

// FRAME_MESSAGE once the header has ended and a body follows.
static FrameKind read_header(FrameParser *parser) {
    while (parser->consumed < parser->input.length) {
        const char *line = parser->input.bytes + parser->consumed;
        size_t left = parser->input.length - parser->consumed;
        const char *newline = memchr(line, '\n', left);
        if (!newline) {
            if (left > HEADER_LINE_BYTES + 1)
                parser->consumed += left - HEADER_LINE_BYTES - 1;
            break;
        }
        size_t length = (size_t)(newline - line);
        parser->consumed += length + 1;
        length -= length > 0 && line[length - 1] == '\r';
        if (length > 0)
            read_header_line(parser, line, length);
        else if (parser->state == FRAME_IN_HEADER)
            return end_header(parser);
    }
    return FRAME_INCOMPLETE;
}

static Frame skip_body(FrameParser *parser) {
    size_t left = parser->input.length - parser->consumed;
    size_t taken = left < parser->length ? left : (size_t)parser->length;
    size_t room = SKIPPED_BYTES_KEPT - parser->skipped.length;
    text_append_bytes(&parser->skipped, text_string(&parser->input) + parser->consumed,
                      taken < room ? taken : room);
    parser->consumed += taken;
    parser->length -= taken;
    if (parser->length > 0)
        return (Frame){.kind = FRAME_INCOMPLETE};
    parser->state = FRAME_BETWEEN;
    return (Frame){FRAME_SKIPPED, parser->skipped.bytes, parser->skipped.length};
}

Frame frame_parser_next(FrameParser *parser) {
    if (parser->state == FRAME_IN_OVERSIZED_BODY)
        return skip_body(parser);
    if (parser->state != FRAME_IN_BODY) {
        FrameKind kind = read_header(parser);
        if (kind != FRAME_MESSAGE)
            return (Frame){.kind = kind};
    }
    if (parser->input.length - parser->consumed < parser->length)
        return (Frame){.kind = FRAME_INCOMPLETE};
    Frame frame = {FRAME_MESSAGE, parser->input.bytes + parser->consumed, (size_t)parser->length};
    parser->consumed += frame.length;
    parser->state = FRAME_BETWEEN;
    return frame;
}

void frame_parser_free(FrameParser *parser) {
    text_free(&parser->input);
    text_free(&parser->skipped);
}
