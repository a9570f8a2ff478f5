// The characters that word processors and browsers put into text, and names without them.
#pragma once

#include <string.h>

#include "core/base/span.h"
#include "core/base/text.h"
#include "core/model/text/ascii.h"

enum { BYTE_ORDER_MARK = 0xFEFF, REPLACEMENT_CHARACTER = 0xFFFD };

// Reads the character at `*offset`, which is before `end`, and steps over it. A byte that is not
// UTF-8 is the replacement character.
int32_t character_next(const char *text, uint32_t *offset, uint32_t end);
void character_append(Text *text, int32_t character);

// Takes no room, like a zero-width space or a soft hyphen.
bool character_is_invisible(int32_t character);
// A tab, a space of any width, or invisible. Not a line's end.
bool character_is_blank(int32_t character);
// A letter, a mark or a digit of any script, or `_`.
bool character_is_in_words(int32_t character);

// In place of `"`.
static inline bool character_is_curly_quote(int32_t character) {
    return character >= 0x201C && character <= 0x201E;
}

static inline bool is_line_end(char byte) {
    return byte == '\n' || byte == '\r';
}

// The first offset from `offset` on, at most `end`, that holds no blank.
uint32_t skip_blanks(const char *text, uint32_t offset, uint32_t end);
// Where the blanks that end at `offset` start, at least `start`.
uint32_t skip_blanks_back(const char *text, uint32_t start, uint32_t offset);
Span trim_blanks(const char *text, Span span);
// Whether only blanks stand before the offset on its line.
bool only_blanks_before(const char *text, uint32_t offset);

// Turns each line end into a space, in place. Returns the text.
char *join_lines(char *text);

// Appends the one spelling that all names which look alike share: one line, accents composed, plain
// spaces, straight quotes and nothing invisible.
void name_normalise(const char *name, size_t length, Text *normal);

static inline bool span_spells(const char *text, Span span, const char *word) {
    return text[span.start] == word[0] && span_length(span) == strlen(word) &&
           memcmp(text + span.start, word, span_length(span)) == 0;
}

// The offset of the first such byte, or the span's end.
static inline uint32_t span_find(const char *text, Span span, char byte) {
    const char *found = memchr(text + span.start, byte, span_length(span));
    return found ? (uint32_t)(found - text) : span.end;
}

static inline bool spans_spell_the_same(const char *text, Span a, Span b) {
    return span_length(a) == span_length(b) &&
           memcmp(text + a.start, text + b.start, span_length(a)) == 0;
}
