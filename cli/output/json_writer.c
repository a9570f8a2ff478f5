#include "cli/output/json_writer.h"

#include <string.h>
#include <utf8proc.h>

static bool is_plain(char c) {
    return c >= ' ' && c <= '~' && c != '"' && c != '\\';
}

// Returns how many bytes the character has.
static size_t write_character(Text *text, const char *bytes) {
    int32_t code = 0;
    utf8proc_ssize_t size = utf8proc_iterate((const uint8_t *)bytes, strnlen(bytes, 4), &code);
    if (size < 1)
        text_append(text, "\\ufffd");
    else if (code == '"' || code == '\\')
        text_format(text, "\\%c", code);
    else if (code == '\n')
        text_append(text, "\\n");
    else if (code < 0xA0 || code == 0x2028 || code == 0x2029)
        text_format(text, "\\u%04x", (unsigned)code);
    else
        text_append_bytes(text, bytes, size);
    return size < 1 ? 1 : size;
}

static void write_quoted(Text *text, const char *string) {
    text_append_char(text, '"');
    while (*string) {
        size_t plain = 0;
        while (is_plain(string[plain]))
            plain++;
        text_append_bytes(text, string, plain);
        string += plain ? plain : write_character(text, string);
    }
    text_append_char(text, '"');
}

static void begin_value(Text *text, const char *key) {
    char last = text->length ? text->bytes[text->length - 1] : '\n';
    if (last != '[' && last != '{' && last != '\n')
        text_append_char(text, ',');
    if (key) {
        write_quoted(text, key);
        text_append_char(text, ':');
    }
}

void json_object(Text *text, const char *key) {
    begin_value(text, key);
    text_append_char(text, '{');
}

void json_end_object(Text *text) {
    text_append_char(text, '}');
}

void json_array(Text *text, const char *key) {
    begin_value(text, key);
    text_append_char(text, '[');
}

void json_end_array(Text *text) {
    text_append_char(text, ']');
}

void json_end_document(Text *text) {
    text_append(text, "}\n");
}

void json_null(Text *text, const char *key) {
    begin_value(text, key);
    text_append(text, "null");
}

void json_string(Text *text, const char *key, const char *value) {
    if (!value) {
        json_null(text, key);
        return;
    }
    begin_value(text, key);
    write_quoted(text, value);
}

void json_strings(Text *text, const char *key, const char *const *values, uint32_t count) {
    json_array(text, key);
    for (uint32_t i = 0; i < count; i++)
        json_string(text, NULL, values[i]);
    json_end_array(text);
}

void json_strings_if_any(Text *text, const char *key, const char *const *values, uint32_t count) {
    if (count)
        json_strings(text, key, values, count);
}

void json_integer(Text *text, const char *key, uint64_t value) {
    char digits[20];
    size_t start = sizeof digits;
    do {
        digits[--start] = (char)('0' + value % 10);
        value /= 10;
    } while (value);
    begin_value(text, key);
    text_append_bytes(text, digits + start, sizeof digits - start);
}

void json_number(Text *text, const char *key, double value) {
    begin_value(text, key);
    text_format(text, "%.6f", value);
}

void json_boolean(Text *text, const char *key, bool value) {
    begin_value(text, key);
    text_append(text, value ? "true" : "false");
}
