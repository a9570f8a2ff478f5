#include "core/base/display.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

static bool steers_terminal(int32_t code) {
    return code < 0x20 || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069);
}

static Glyph substitute(uint32_t bytes, const char *shown, Text *text) {
    if (text)
        text_append(text, shown);
    return (Glyph){bytes, (uint32_t)strlen(shown)};
}

Glyph display_glyph(const char *bytes, size_t length, Text *text) {
    int32_t code = 0;
    utf8proc_ssize_t size = utf8proc_iterate((const uint8_t *)bytes, length, &code);
    if (size > 0 && !steers_terminal(code)) {
        if (text)
            text_append_bytes(text, bytes, size);
        return (Glyph){size, size == 1 ? 1 : utf8proc_charwidth(code)};
    }
    if (*bytes == '\t')
        return substitute(1, "    ", text);
    char escape[16];
    if (size > 1)
        snprintf(escape, sizeof escape, "\\u%04x", (unsigned)code);
    else
        snprintf(escape, sizeof escape, "\\x%02x", (unsigned char)*bytes);
    return substitute(size > 1 ? size : 1, escape, text);
}

uint32_t display_bytes(const char *bytes, size_t length, Text *text) {
    uint32_t columns = 0;
    for (size_t at = 0; at < length;) {
        Glyph glyph = display_glyph(bytes + at, length - at, text);
        at += glyph.bytes;
        columns += glyph.columns;
    }
    return columns;
}

uint32_t display_string(const char *string, Text *text) {
    return display_bytes(string, strlen(string), text);
}
