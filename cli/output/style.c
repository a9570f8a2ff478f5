#include "cli/output/style.h"

#include <string.h>

#include "core/base/display.h"

static const char *const INK_CODES[] = {
    [INK_BOLD] = "\x1b[1m",      [INK_RED] = "\x1b[1;31m",  [INK_GREEN] = "\x1b[1;32m",
    [INK_YELLOW] = "\x1b[1;33m", [INK_BLUE] = "\x1b[1;34m", [INK_CYAN] = "\x1b[1;36m",
};

Ink severity_ink(Severity severity) {
    switch (severity) {
    case SEVERITY_ERROR: return INK_RED;
    case SEVERITY_WARNING: return INK_YELLOW;
    case SEVERITY_INFO: return INK_CYAN;
    default: return INK_GREEN;
    }
}

void style_write(Style style, Ink ink, const char *words, Text *text) {
    bool coloured = style.colour && ink != INK_PLAIN;
    text_append(text, coloured ? INK_CODES[ink] : "");
    display_string(words, text);
    text_append(text, coloured ? "\x1b[0m" : "");
}

void style_format(Style style, Ink ink, Text *text, const char *format, ...) {
    Text words = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&words, format, arguments);
    va_end(arguments);
    style_write(style, ink, text_string(&words), text);
    text_free(&words);
}

// Up to the next blank outside backticks.
static size_t word_length(const char *words) {
    size_t length = strcspn(words, " `");
    while (words[length] == '`') {
        const char *closing = strchr(words + length + 1, '`');
        length = closing ? (size_t)(closing - words) + 1 : length + 1;
        length += strcspn(words + length, " `");
    }
    return length;
}

void style_wrap(Style style, Ink ink, uint32_t column, uint32_t indent, const char *words,
                Text *text) {
    Text line = {0};
    while (*words) {
        size_t length = word_length(words);
        uint32_t columns = display_bytes(words, length, NULL);
        if (line.length && column + 1 + columns > style.width) {
            style_write(style, ink, text_string(&line), text);
            text_format(text, "\n%*s", (int)indent, "");
            text_truncate(&line, 0);
            column = indent;
        } else if (line.length) {
            column += display_string(" ", &line);
        }
        text_append_bytes(&line, words, length);
        column += columns;
        words += length + (words[length] == ' ');
    }
    style_write(style, ink, text_string(&line), text);
    text_append_char(text, '\n');
    text_free(&line);
}

void style_paragraph(Style style, uint32_t indent, const char *words, Text *text) {
    style_wrap(style, INK_PLAIN, indent, indent, words, text);
}

size_t style_fit(const char *bytes, size_t length, uint32_t columns) {
    size_t fitting = 0;
    for (uint32_t used = 0; fitting < length;) {
        Glyph glyph = display_glyph(bytes + fitting, length - fitting, NULL);
        used += glyph.columns;
        if (used > columns)
            break;
        fitting += glyph.bytes;
    }
    return fitting;
}

void style_lines(const char *prefix, const char *lines, Text *text) {
    while (*lines) {
        size_t length = strcspn(lines, "\n");
        text_append(text, length ? prefix : "");
        display_bytes(lines, length, text);
        text_append_char(text, '\n');
        lines += length + (lines[length] == '\n');
    }
}
