// A growing, always terminated string. Zero is the empty text.
#pragma once

#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include "core/base/arena.h"

typedef struct {
    char *bytes; // NULL until something is appended; see text_string.
    size_t length, capacity;
} Text;

void text_append(Text *text, const char *string);
void text_append_bytes(Text *text, const char *bytes, size_t length);
void text_append_char(Text *text, char c);
void text_repeat(Text *text, const char *string, size_t times);
__attribute__((format(printf, 2, 3))) void text_format(Text *text, const char *format, ...);
__attribute__((format(printf, 2, 0))) void text_vformat(Text *text, const char *format,
                                                        va_list arguments);
// What precedes item `index` of `count` in "a, b and c"; `conjunction` is "and" or "or".
void text_separate(Text *text, size_t index, size_t count, const char *conjunction);

// As in "12,345".
void text_append_grouped(Text *text, uint64_t number);
// As in "1 file", "2 files" and "3 fixes".
void text_append_count(Text *text, uint32_t count, const char *noun);

// Never NULL. Valid until the text changes.
const char *text_string(const Text *text);
void text_truncate(Text *text, size_t length);
// Both leave the text empty. The caller frees the string that text_take returns.
char *text_take(Text *text);
char *text_move_to(Text *text, Arena *arena);
void text_free(Text *text);

// A formatted string that lives as long as the arena.
__attribute__((format(printf, 2, 3))) char *arena_format(Arena *arena, const char *format, ...);
__attribute__((format(printf, 2, 0))) char *arena_vformat(Arena *arena, const char *format,
                                                          va_list arguments);
