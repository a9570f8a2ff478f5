// Colour and layout of text for people.
#pragma once

#include <stdint.h>

#include "core/base/text.h"
#include "core/lint/rules.h"

typedef struct {
    bool colour;
    bool terminal;
    bool redraws;   // It has a screen, unlike the terminal that pre-commit records a hook with.
    uint32_t width; // In columns.
} Style;

typedef enum { INK_PLAIN, INK_BOLD, INK_RED, INK_GREEN, INK_YELLOW, INK_BLUE, INK_CYAN } Ink;

Ink severity_ink(Severity severity);

// Appends the words as display_string shows them.
void style_write(Style style, Ink ink, const char *words, Text *text);
__attribute__((format(printf, 4, 5))) void style_format(Style style, Ink ink, Text *text,
                                                        const char *format, ...);
// Goes on with a line that has reached `column`, breaks it at blanks to fit the width, and ends it.
void style_wrap(Style style, Ink ink, uint32_t column, uint32_t indent, const char *words,
                Text *text);
// The same without ink, and with every line starting at `indent`.
void style_paragraph(Style style, uint32_t indent, const char *words, Text *text);
// How many of the bytes, from the first, take no more than these columns.
size_t style_fit(const char *bytes, size_t length, uint32_t columns);
// Appends each of the lines after the prefix.
void style_lines(const char *prefix, const char *lines, Text *text);
