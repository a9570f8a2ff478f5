#include "lsp/text/positions.h"

#include "core/base/utf8.h"

#include <stdio.h>

enum { BLOCK_BYTES = 64 };

Positions positions_index(const Source *source, ColumnUnit unit) {
    Positions positions = {.source = source, .unit = unit};
    const char *text = source_text(source);
    uint32_t length = source_length(source), columns = 0;
    for (uint32_t offset = 0; offset <= length; offset++) {
        if (offset % BLOCK_BYTES == 0)
            VEC_PUSH(&positions.columns_before, columns);
        columns += columns_of_byte(text[offset], unit);
    }
    // Any character beyond ASCII has more bytes than UTF-16 units.
    if (columns == length + 1)
        VEC_FREE(&positions.columns_before);
    return positions;
}

void positions_free(Positions *positions) {
    VEC_FREE(&positions->columns_before);
}

// Counted from the start of the text.
static uint32_t columns_before(const Positions *positions, uint32_t offset) {
    if (positions->columns_before.count == 0)
        return offset;
    const char *text = source_text(positions->source);
    uint32_t columns = positions->columns_before.items[offset / BLOCK_BYTES];
    for (uint32_t at = offset - offset % BLOCK_BYTES; at < offset; at++)
        columns += columns_of_byte(text[at], positions->unit);
    return columns;
}

Point positions_point(const Positions *positions, uint32_t offset) {
    if (offset > source_length(positions->source))
        offset = source_length(positions->source);
    uint32_t line = source_line_of(positions->source, offset);
    Span span = source_line_span(positions->source, line);
    uint32_t end = offset < span.end ? offset : span.end;
    return (Point){line - 1,
                   columns_before(positions, end) - columns_before(positions, span.start)};
}

uint32_t positions_offset(const Positions *positions, Point point) {
    if (point.line >= source_line_count(positions->source))
        return source_length(positions->source);
    Span line = source_line_span(positions->source, point.line + 1);
    uint32_t start = columns_before(positions, line.start);
    uint32_t low = line.start, high = line.end;
    while (low < high) {
        uint32_t middle = high - (high - low) / 2;
        if (columns_before(positions, middle) - start <= point.column)
            low = middle;
        else
            high = middle - 1;
    }
    while (low > line.start && utf8_continues(source_text(positions->source)[low]))
        low--;
    return low;
}

cJSON *positions_position(const Positions *positions, uint32_t offset) {
    Point point = positions_point(positions, offset);
    cJSON *position = cJSON_CreateObject();
    json_add_integer(position, "line", point.line);
    json_add_integer(position, "character", point.column);
    return position;
}

// Ranges are most of what the server sends, so each is one node of ready text rather than seven.
cJSON *positions_range(const Positions *positions, Span span) {
    Point start = positions_point(positions, span.start);
    Point end = positions_point(positions, span.end);
    char text[128];
    (void)snprintf(
        text, sizeof text,
        "{\"start\":{\"line\":%u,\"character\":%u},\"end\":{\"line\":%u,\"character\":%u}}",
        start.line, start.column, end.line, end.column);
    return cJSON_CreateRaw(text);
}
