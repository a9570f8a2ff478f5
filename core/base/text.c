#include "core/base/text.h"

#include <stdio.h>
#include <string.h>

#include "core/base/alloc.h"

// Makes room for `added` more bytes and the terminator, and returns where they go.
static char *reserve(Text *text, size_t added) {
    size_t needed = text->length + added + 1;
    if (!text->bytes || needed > text->capacity) {
        text->capacity = needed < 64 ? 64 : needed + needed / 2;
        text->bytes = reallocate(text->bytes, text->capacity);
    }
    return text->bytes + text->length;
}

void text_append_bytes(Text *text, const char *bytes, size_t length) {
    char *end = reserve(text, length);
    if (length)
        memcpy(end, bytes, length);
    end[length] = '\0';
    text->length += length;
}

void text_append(Text *text, const char *string) {
    text_append_bytes(text, string, strlen(string));
}

void text_append_char(Text *text, char c) {
    text_append_bytes(text, &c, 1);
}

void text_repeat(Text *text, const char *string, size_t times) {
    for (size_t i = 0; i < times; i++)
        text_append(text, string);
}

void text_vformat(Text *text, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    char *end = reserve(text, 0);
    size_t room = text->capacity - text->length;
    int length = vsnprintf(end, room, format, arguments);
    if (length >= 0 && (size_t)length >= room)
        vsnprintf(reserve(text, (size_t)length), (size_t)length + 1, format, again);
    va_end(again);
    text->length += length > 0 ? (size_t)length : 0;
}

void text_format(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vformat(text, format, arguments);
    va_end(arguments);
}

void text_separate(Text *text, size_t index, size_t count, const char *conjunction) {
    if (index > 0 && index + 1 == count)
        text_format(text, " %s ", conjunction);
    else if (index > 0)
        text_append(text, ", ");
}

void text_append_grouped(Text *text, uint64_t number) {
    if (number >= 1000)
        text_append_grouped(text, number / 1000);
    text_format(text, number >= 1000 ? ",%03u" : "%u", (unsigned)(number % 1000));
}

void text_append_count(Text *text, uint32_t count, const char *noun) {
    const char *plural = noun[strlen(noun) - 1] == 'x' ? "es" : "s";
    text_format(text, "%u %s%s", count, noun, count == 1 ? "" : plural);
}

const char *text_string(const Text *text) {
    return text->bytes ? text->bytes : "";
}

void text_truncate(Text *text, size_t length) {
    if (length < text->length) {
        text->length = length;
        text->bytes[length] = '\0';
    }
}

char *text_take(Text *text) {
    char *string = text->bytes ? text->bytes : duplicate_string("");
    *text = (Text){0};
    return string;
}

char *text_move_to(Text *text, Arena *arena) {
    char *string = arena_string(arena, text->bytes, text->length);
    text_free(text);
    return string;
}

void text_free(Text *text) {
    free(text->bytes);
    *text = (Text){0};
}

char *arena_vformat(Arena *arena, const char *format, va_list arguments) {
    Text text = {0};
    text_vformat(&text, format, arguments);
    return text_move_to(&text, arena);
}

char *arena_format(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *string = arena_vformat(arena, format, arguments);
    va_end(arguments);
    return string;
}
