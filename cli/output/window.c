#include "cli/output/window.h"

#include "cli/output/style.h"
#include "core/base/display.h"
#include "core/base/utf8.h"

#define ELLIPSIS "..."

enum {
    ELLIPSIS_COLUMNS = sizeof ELLIPSIS - 1,
    MOST_BYTES_PER_COLUMN = 16, // Ends a run of characters without width.
};

// The offset after as many characters from `from` as fit in the columns.
static uint32_t advance(const char *text, uint32_t from, uint32_t end, uint32_t columns) {
    uint32_t reach = span_clamp((Span){from, end}, from + columns * MOST_BYTES_PER_COLUMN);
    while (reach < end && utf8_continues(text[reach]))
        reach++;
    return from + (uint32_t)style_fit(text + from, reach - from, columns);
}

// Likewise backwards.
static uint32_t retreat(const char *text, uint32_t from, uint32_t start, uint32_t columns) {
    uint32_t at = from;
    for (uint32_t used = 0; at > start && from - at < columns * MOST_BYTES_PER_COLUMN;) {
        uint32_t before = at - 1;
        while (before > start && at - before < 4 && utf8_continues(text[before]))
            before--;
        used += display_bytes(text + before, at - before, NULL);
        if (used > columns)
            break;
        at = before;
    }
    return at;
}

Window window_around(const char *text, Span line, Span piece, uint32_t width) {
    Window window = {text, line, line};
    if (advance(text, line.start, line.end, width) == line.end)
        return window;
    width -= ELLIPSIS_COLUMNS;
    window.shown.end = advance(text, line.start, line.end, width);
    uint32_t start = retreat(text, piece.start, line.start, width / 4);
    if (window.shown.end < piece.end && start > line.start + ELLIPSIS_COLUMNS)
        window.shown = (Span){start, advance(text, start, line.end, width - ELLIPSIS_COLUMNS)};
    return window;
}

Window window_on(const char *text, Span line, Span piece, uint32_t width) {
    Window window = {text, line, line};
    if (advance(text, line.start, line.end, width) < line.end)
        window.shown = (Span){piece.start,
                              advance(text, piece.start, piece.end, width - 2 * ELLIPSIS_COLUMNS)};
    return window;
}

void window_write(const Window *window, Text *text) {
    text_append(text, window->shown.start > window->line.start ? ELLIPSIS : "");
    display_bytes(window->text + window->shown.start, span_length(window->shown), text);
    text_append(text, window->shown.end < window->line.end ? ELLIPSIS : "");
}

uint32_t window_column(const Window *window, uint32_t offset) {
    Span shown = window->shown;
    uint32_t cuts = (shown.start > window->line.start) + (offset > shown.end);
    uint32_t end = offset > shown.end ? shown.end : offset;
    return cuts * ELLIPSIS_COLUMNS +
           display_bytes(window->text + shown.start, end - shown.start, NULL);
}
