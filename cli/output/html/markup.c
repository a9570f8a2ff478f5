#include "cli/output/html/markup.h"

#include <string.h>

#include "core/base/display.h"
#include "core/model/text/ascii.h"

static const char *replacement_for(char byte) {
    switch (byte) {
    case '&': return "&amp;";
    case '<': return "&lt;";
    case '>': return "&gt;";
    case '"': return "&quot;";
    case '\n':
    case '\r': return "\n";
    default: return NULL;
    }
}

void html_bytes(const char *bytes, size_t length, Text *text) {
    for (size_t at = 0; at < length;) {
        const char *replacement = replacement_for(bytes[at]);
        if (replacement) {
            text_append(text, replacement);
            at += bytes[at] == '\r' && at + 1 < length && bytes[at + 1] == '\n' ? 2 : 1;
        } else {
            at += display_glyph(bytes + at, length - at, text).bytes;
        }
    }
}

void html_text(const char *string, Text *text) {
    html_bytes(string, strlen(string), text);
}

void html_prose(const char *words, Text *text) {
    for (;;) {
        const char *opening = strchr(words, '`');
        const char *closing = opening ? strchr(opening + 1, '`') : NULL;
        if (!closing)
            break;
        html_bytes(words, opening - words, text);
        text_append(text, "<code>");
        html_bytes(opening + 1, closing - opening - 1, text);
        text_append(text, "</code>");
        words = closing + 1;
    }
    html_text(words, text);
}

void html_sentence(const char *words, Text *text) {
    size_t start = text->length;
    html_prose(words, text);
    if (text->length == start)
        return;
    if (is_small_letter(text->bytes[start]))
        text->bytes[start] += 'A' - 'a';
    if (!strchr(".?!", text->bytes[text->length - 1]))
        text_append_char(text, '.');
}

void html_note(const char *words, Text *text) {
    text_append(text, "<p class=\"note\">");
    html_sentence(words, text);
    text_append(text, "</p>\n");
}
