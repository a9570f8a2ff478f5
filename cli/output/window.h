// The part of a line that fits on the screen. Every function takes time in proportion to that part,
// however long the line is.
#pragma once

#include "core/base/span.h"
#include "core/base/text.h"

typedef struct {
    const char *text; // That the spans index; UTF-8.
    Span line, shown;
} Window;

// Shows the line from its start if `piece` is then in view, else from shortly before the piece.
Window window_around(const char *text, Span line, Span piece, uint32_t width);
// Shows the whole line if it fits, else nothing but the piece, or as much of it as fits.
Window window_on(const char *text, Span line, Span piece, uint32_t width);
// Appends what is shown, with an ellipsis at each cut.
void window_write(const Window *window, Text *text);
// Where window_write puts an offset, from 0. One past the cut is after the ellipsis.
uint32_t window_column(const Window *window, uint32_t offset);
