#include "core/model/text/characters.h"

#include "core/base/utf8.h"

#include <stdlib.h>
#include <utf8proc.h>

int32_t character_next(const char *text, uint32_t *offset, uint32_t end) {
    const uint8_t *bytes = (const uint8_t *)text + *offset;
    int32_t character = bytes[0];
    utf8proc_ssize_t size =
        character < 0x80 ? 1 : utf8proc_iterate(bytes, end - *offset, &character);
    *offset += size > 0 ? (uint32_t)size : 1;
    return size > 0 ? character : REPLACEMENT_CHARACTER;
}

void character_append(Text *text, int32_t character) {
    uint8_t bytes[4];
    size_t size = (size_t)utf8proc_encode_char(character, bytes);
    text_append_bytes(text, (const char *)bytes, size);
}

bool character_is_invisible(int32_t character) {
    switch (character) {
    case 0x00AD: // Soft hyphen
    case 0x200B: // Zero-width space
    case 0x200C: // Zero-width non-joiner
    case 0x200D: // Zero-width joiner
    case 0x200E: // Left-to-right mark
    case 0x200F: // Right-to-left mark
    case 0x2060: // Word joiner
    case BYTE_ORDER_MARK: return true;
    default: return false;
    }
}

bool character_is_blank(int32_t character) {
    if (character < 0x80)
        return character == ' ' || character == '\t' || character == '\f' || character == '\v';
    return character_is_invisible(character) ||
           utf8proc_category(character) == UTF8PROC_CATEGORY_ZS;
}

bool character_is_in_words(int32_t character) {
    if (character < 0x80)
        return is_word_byte(character);
    utf8proc_category_t category = utf8proc_category(character);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO;
}

uint32_t skip_blanks(const char *text, uint32_t offset, uint32_t end) {
    for (uint32_t next = offset; next < end; offset = next)
        if (!character_is_blank(character_next(text, &next, end)))
            break;
    return offset;
}

uint32_t skip_blanks_back(const char *text, uint32_t start, uint32_t offset) {
    while (offset > start) {
        uint32_t previous = offset - 1;
        while (previous > start && offset - previous < 4 && utf8_continues(text[previous]))
            previous--;
        uint32_t after = previous;
        if (!character_is_blank(character_next(text, &after, offset)) || after != offset)
            break;
        offset = previous;
    }
    return offset;
}

Span trim_blanks(const char *text, Span span) {
    uint32_t start = skip_blanks(text, span.start, span.end);
    return (Span){start, skip_blanks_back(text, start, span.end)};
}

bool only_blanks_before(const char *text, uint32_t offset) {
    uint32_t before = skip_blanks_back(text, 0, offset);
    return before == 0 || is_line_end(text[before - 1]);
}

char *join_lines(char *text) {
    for (char *end = text; (end = strpbrk(end, "\r\n"));)
        *end = ' ';
    return text;
}

static int32_t plain_form(int32_t character) {
    if (character == 0x2018 || character == 0x2019)
        return '\'';
    if (character_is_curly_quote(character))
        return '"';
    if (character == 0)
        return REPLACEMENT_CHARACTER;
    return character_is_blank(character) || character == '\n' || character == '\r' ? ' '
                                                                                   : character;
}

// Joiners shape Persian words and emoji, so they stay unless they follow plain ASCII.
static bool is_dropped(int32_t character, int32_t previous) {
    bool joiner = character == 0x200C || character == 0x200D;
    return character_is_invisible(character) && (!joiner || previous < 0x600);
}

// Sorting a run of combining marks takes quadratic time, and no real name is this long.
enum { LONGEST_COMPOSED_NAME = 1024 };

void name_normalise(const char *name, size_t length, Text *normal) {
    Text plain = {0};
    int32_t previous = 0;
    for (uint32_t offset = 0; offset < length;) {
        int32_t character = character_next(name, &offset, (uint32_t)length);
        if (is_dropped(character, previous))
            continue;
        character_append(&plain,
                         character_is_invisible(character) ? character : plain_form(character));
        previous = character;
    }
    uint8_t *composed = plain.length <= LONGEST_COMPOSED_NAME
                            ? utf8proc_NFC((const uint8_t *)text_string(&plain))
                            : NULL;
    text_append(normal, composed ? (const char *)composed : text_string(&plain));
    free(composed);
    text_free(&plain);
}
