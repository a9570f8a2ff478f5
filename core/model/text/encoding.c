#include "core/model/text/encoding.h"

#include <string.h>
#include <utf8proc.h>

#include "core/model/text/characters.h"

// Windows-1252 from 0x80 to 0x9F, with 0 where it has no character. The rest is Latin-1.
static const uint16_t WINDOWS_1252[32] = {
    0x20AC, 0,      0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0,      0x017D, 0,      0,      0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0,      0x017E, 0x0178,
};

typedef struct {
    const uint8_t *bytes;
    size_t length;
} Bytes;

static bool starts_with(Bytes saved, const char *prefix, size_t length) {
    return saved.length >= length && memcmp(saved.bytes, prefix, length) == 0;
}

static size_t line_at(Bytes saved, size_t offset) {
    size_t line = 1;
    for (size_t i = 0; i < offset; i++)
        line += saved.bytes[i] == '\n' || (saved.bytes[i] == '\r' && saved.bytes[i + 1] != '\n');
    return line;
}

static bool refuse_binary(Text *error) {
    text_append(error, "this is a binary file, not text");
    return false;
}

// Without a mark, UTF-16 shows in the zero half of each ASCII character.
static SavedAs detect(Bytes saved) {
    if (starts_with(saved, "\xEF\xBB\xBF", 3))
        return (SavedAs){ENCODING_UTF8, 3};
    if (starts_with(saved, "\xFF\xFE", 2))
        return (SavedAs){ENCODING_UTF16_LE, 2};
    if (starts_with(saved, "\xFE\xFF", 2))
        return (SavedAs){ENCODING_UTF16_BE, 2};
    if (saved.length == 0 || saved.length % 2 || !memchr(saved.bytes, 0, saved.length))
        return (SavedAs){ENCODING_UTF8, 0};
    size_t zeroes[2] = {0, 0};
    for (size_t i = 0; i < saved.length; i++)
        zeroes[i % 2] += saved.bytes[i] == 0;
    size_t high = zeroes[1] > zeroes[0];
    if (zeroes[high] * 6 < saved.length || zeroes[!high] * 8 > zeroes[high])
        return (SavedAs){ENCODING_UTF8, 0};
    return (SavedAs){high ? ENCODING_UTF16_LE : ENCODING_UTF16_BE, 0};
}

static int32_t utf16_unit(Bytes saved, size_t offset, Encoding encoding) {
    size_t high = encoding == ENCODING_UTF16_LE;
    return offset + 1 < saved.length ? saved.bytes[offset + high] << 8 | saved.bytes[offset + !high]
                                     : -1;
}

static bool decode_utf16(Bytes saved, Encoding encoding, Text *text, Text *error) {
    for (size_t offset = 0; offset < saved.length; offset += 2) {
        int32_t character = utf16_unit(saved, offset, encoding);
        int32_t second = utf16_unit(saved, offset + 2, encoding);
        if ((character & ~0x3FF) == 0xD800 && (second & ~0x3FF) == 0xDC00) {
            character = 0x10000 + ((character & 0x3FF) << 10 | (second & 0x3FF));
            offset += 2;
        } else if (character < 0 || (character & ~0x7FF) == 0xD800) {
            Bytes decoded = {(const uint8_t *)text_string(text), text->length};
            text_format(error, "this UTF-16 file has half a character on line %zu",
                        line_at(decoded, decoded.length));
            return false;
        }
        character_append(text, character);
    }
    return true;
}

typedef struct {
    size_t strays, first_stray; // Bytes that are not UTF-8.
    size_t sequences;           // Characters of several bytes.
    bool common_sequence;       // An accented letter or a sign, which no code page text imitates.
} Utf8Survey;

static Utf8Survey survey_utf8(Bytes saved) {
    Utf8Survey survey = {0};
    for (size_t offset = 0; offset < saved.length; offset++) {
        uint8_t lead = saved.bytes[offset];
        if (lead < 0x80)
            continue;
        int32_t character;
        utf8proc_ssize_t size = utf8proc_iterate(
            saved.bytes + offset, (utf8proc_ssize_t)(saved.length - offset), &character);
        if (size > 0) {
            survey.sequences++;
            survey.common_sequence |= lead == 0xC2 || lead == 0xC3 || lead == 0xE2;
            offset += (size_t)size - 1;
        } else if (survey.strays++ == 0) {
            survey.first_stray = offset;
        }
    }
    return survey;
}

int32_t windows_1252_character(uint8_t byte) {
    if (byte < 0x80 || byte >= 0xA0)
        return byte;
    return WINDOWS_1252[byte - 0x80] ? WINDOWS_1252[byte - 0x80] : -1;
}

static bool decode_windows_1252(Bytes saved, Text *text, Text *error) {
    for (size_t offset = 0; offset < saved.length; offset++) {
        uint8_t byte = saved.bytes[offset];
        int32_t character = windows_1252_character(byte);
        if (character < 0) {
            text_format(error,
                        "the byte 0x%02X on line %zu is neither UTF-8 nor Windows-1252; "
                        "save the file as UTF-8",
                        byte, line_at(saved, offset));
            return false;
        }
        character_append(text, character);
    }
    return true;
}

static bool decode_bytewise(Bytes saved, SavedAs *saved_as, Text *text, Text *error) {
    Utf8Survey survey = survey_utf8(saved);
    if (survey.strays == 0) {
        text_append_bytes(text, (const char *)saved.bytes, saved.length);
        return true;
    }
    if (saved_as->mark_length || survey.common_sequence || survey.sequences > survey.strays) {
        text_format(error,
                    "this file mixes UTF-8 with another encoding, first in the byte 0x%02X on "
                    "line %zu; retype that character and save the file as UTF-8",
                    saved.bytes[survey.first_stray], line_at(saved, survey.first_stray));
        return false;
    }
    saved_as->encoding = ENCODING_WINDOWS_1252;
    return decode_windows_1252(saved, text, error);
}

// Text has no zero byte, and few other controls.
static bool looks_binary(Bytes saved) {
    if (saved.length && memchr(saved.bytes, 0, saved.length))
        return true;
    size_t sample = saved.length < 512 ? saved.length : 512, controls = 0;
    for (size_t i = 0; i < sample; i++)
        controls += saved.bytes[i] < '\t' || (saved.bytes[i] > '\r' && saved.bytes[i] < ' ');
    return controls > 4 && controls * 20 > sample;
}

bool encoding_decode(const char *bytes, size_t length, SavedAs *saved_as, Text *text, Text *error) {
    Bytes saved = {(const uint8_t *)(length ? bytes : ""), length};
    if (starts_with(saved, "\xFF\xFE\0\0", 4) || starts_with(saved, "\0\0\xFE\xFF", 4)) {
        text_append(error, "this file is saved as UTF-32; save it as UTF-8");
        return false;
    }
    *saved_as = detect(saved);
    saved = (Bytes){saved.bytes + saved_as->mark_length, length - saved_as->mark_length};
    if (saved_as->encoding == ENCODING_UTF8)
        return looks_binary(saved) ? refuse_binary(error)
                                   : decode_bytewise(saved, saved_as, text, error);
    if (!decode_utf16(saved, saved_as->encoding, text, error))
        return false;
    return !looks_binary((Bytes){(const uint8_t *)text_string(text), text->length}) ||
           refuse_binary(error);
}

static void append_utf16_unit(Text *bytes, int32_t unit, Encoding encoding) {
    char halves[2] = {(char)(unit >> 8), (char)(unit & 0xFF)};
    size_t first = encoding == ENCODING_UTF16_LE;
    text_append_char(bytes, halves[first]);
    text_append_char(bytes, halves[!first]);
}

static void append_utf16(Text *bytes, int32_t character, Encoding encoding) {
    if (character >= 0x10000) {
        append_utf16_unit(bytes, 0xD800 | (character - 0x10000) >> 10, encoding);
        character = 0xDC00 | (character & 0x3FF);
    }
    append_utf16_unit(bytes, character, encoding);
}

static bool append_windows_1252(Text *bytes, int32_t character) {
    int32_t byte = character < 0x80 || (character >= 0xA0 && character <= 0xFF) ? character : -1;
    for (int32_t i = 0; byte < 0 && i < 32; i++)
        if (WINDOWS_1252[i] == character)
            byte = 0x80 + i;
    if (byte >= 0)
        text_append_char(bytes, (char)byte);
    return byte >= 0;
}

bool encoding_encode(SavedAs saved_as, const char *text, size_t length, Text *bytes) {
    if (saved_as.encoding == ENCODING_UTF8) {
        if (saved_as.mark_length)
            character_append(bytes, BYTE_ORDER_MARK);
        text_append_bytes(bytes, text, length);
        return true;
    }
    if (saved_as.mark_length)
        append_utf16(bytes, BYTE_ORDER_MARK, saved_as.encoding);
    for (uint32_t offset = 0; offset < length;) {
        int32_t character = character_next(text, &offset, (uint32_t)length);
        if (saved_as.encoding != ENCODING_WINDOWS_1252)
            append_utf16(bytes, character, saved_as.encoding);
        else if (!append_windows_1252(bytes, character))
            return false;
    }
    return true;
}
