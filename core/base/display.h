// Any bytes as they are safe to show in a fixed-width font. Tabs become blanks; control characters,
// direction overrides and invalid UTF-8 become escapes such as \x1b.
#pragma once

#include <stdint.h>

#include "core/base/text.h"

typedef struct {
    uint32_t bytes;   // Of the input; at least 1.
    uint32_t columns; // Of what is shown.
} Glyph;

// The first character of `length` > 0 bytes. Appends what is shown, unless `text` is NULL.
Glyph display_glyph(const char *bytes, size_t length, Text *text);
// Both return the columns that are taken, and append unless `text` is NULL.
uint32_t display_bytes(const char *bytes, size_t length, Text *text);
uint32_t display_string(const char *string, Text *text);
