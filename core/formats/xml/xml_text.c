#include "core/formats/xml/xml_text.h"

#include "core/model/text/characters.h"

// The straight quote for a straight or curly one, else 0.
static char quote_of(int32_t character) {
    if (character == '"' || character_is_curly_quote(character))
        return '"';
    return character == '\'' || character == 0x2018 || character == 0x2019 ? '\'' : 0;
}

static void overwrite(char *text, uint32_t start, uint32_t end, char first) {
    memset(text + start, ' ', end - start);
    text[start] = first;
}

// Each returns where the thing ends.
static uint32_t make_value_plain(char *text, uint32_t at, uint32_t length, char quote, bool curly) {
    for (uint32_t next = at; next < length; at = next) {
        int32_t character = character_next(text, &next, length);
        if (character == quote || (curly && quote_of(character) == quote)) {
            overwrite(text, at, next, quote);
            return next;
        }
    }
    return length;
}

static uint32_t make_tag_plain(char *text, uint32_t at, uint32_t length) {
    for (uint32_t next = at; next < length && text[at] != '>'; at = next) {
        int32_t character = character_next(text, &next, length);
        char quote = quote_of(character);
        if (quote || (character >= 0x80 && character_is_blank(character)))
            overwrite(text, at, next, ' ');
        if (quote) {
            text[next - 1] = quote;
            next = make_value_plain(text, next, length, quote, character != quote);
        }
    }
    return at;
}

static uint32_t skip_past(const char *text, uint32_t at, uint32_t length, const char *closing) {
    size_t size = strlen(closing);
    while (at < length && (text[at] != closing[0] || strncmp(text + at, closing, size) != 0))
        at++;
    return at;
}

// White space around the root is markup too.
static uint32_t make_spaces_plain(char *text, uint32_t at, uint32_t length) {
    uint32_t end = skip_blanks(text, at, length);
    memset(text + at, ' ', end - at);
    return end;
}

// Expat takes an undefined entity for one that the external DTD might define, and drops it from an
// attribute without a word. A DOCTYPE with definitions stays, to be refused.
static void erase_plain_doctype(char *text, uint32_t start, uint32_t end) {
    if (strncmp(text + start, "<!DOCTYPE", strlen("<!DOCTYPE")) != 0 || text[end] != '>')
        return;
    char quote = 0;
    for (uint32_t at = start; at < end; at++) {
        if (!quote && text[at] == '[')
            return;
        if (quote ? text[at] == quote : quote_of(text[at]) != 0)
            quote = (char)(quote ? 0 : text[at]);
    }
    memset(text + start, ' ', end + 1 - start);
}

char *xml_with_plain_tags(const char *text, uint32_t length) {
    char *copy = duplicate_bytes(text, (size_t)length + 1);
    for (uint32_t at = 0; at < length; at++) {
        if (at == 0 || is_line_end(text[at - 1]) || text[at - 1] == '>')
            at = make_spaces_plain(copy, at, length);
        if (copy[at] != '<')
            continue;
        uint32_t start = at;
        if (strncmp(copy + at, "<!--", 4) == 0)
            at = skip_past(copy, at + 4, length, "-->");
        else if (strncmp(copy + at, "<![CDATA[", 9) == 0)
            at = skip_past(copy, at, length, "]]>");
        else
            at = make_tag_plain(copy, at, length);
        erase_plain_doctype(copy, start, at);
    }
    return copy;
}

static bool is_space(char c) {
    return c == ' ' || c == '\t' || is_line_end(c);
}

Span xml_attribute_span(const char *text, Span tag, const char *name) {
    Span word = {tag.start, tag.start};
    for (uint32_t at = tag.start; at < tag.end; at++) {
        if (text[at] == '"' || text[at] == '\'') {
            const char *closing = memchr(text + at + 1, text[at], tag.end - at - 1);
            Span value = {at, closing ? (uint32_t)(closing - text) + 1 : tag.end};
            if (span_spells(text, word, name))
                return value;
            at = value.end - 1;
        } else if (!is_space(text[at]) && text[at] != '=') {
            word = (Span){word.end == at ? word.start : at, at + 1};
        }
    }
    return tag;
}

uint32_t xml_choice_size(const char *name) {
    const char *wanted = "choice1of";
    uint32_t size = 0;
    for (uint32_t at = 0, length = (uint32_t)strlen(name); at < length;) {
        int32_t character = character_next(name, &at, length);
        if (character_is_blank(character))
            continue;
        if (*wanted ? (character | 0x20) != *wanted++ : !is_digit(character) || size > UINT16_MAX)
            return 0;
        size = *wanted || character > '9' ? 0 : size * 10 + (uint32_t)(character - '0');
    }
    return size;
}

static Field field_between(const Field *whole, uint32_t start, uint32_t end) {
    Span bare = trim_blanks(whole->bytes, (Span){start, end});
    return (Field){field_span(whole, bare.start, bare.end), whole->bytes + bare.start,
                   span_length(bare), whole->offsets + bare.start};
}

// Returns how many groups there are, or NO_INDEX if there is anything else.
static uint32_t split_groups(const Field *whole, Fields *fields) {
    uint32_t groups = 0, depth = 0, start = 0;
    for (uint32_t at = 0; (at = skip_blanks(whole->bytes, at, whole->length)) < whole->length;
         at++) {
        char byte = whole->bytes[at];
        if (depth == 0 && byte != '[')
            return NO_INDEX;
        if (byte == '[' && depth++ == 0)
            start = at + 1;
        if (byte != ']' || --depth > 0)
            continue;
        Field group = field_between(whole, start, at);
        if (groups < FIELD_COUNT)
            fields->given[groups] = group;
        else if (group.length)
            return NO_INDEX;
        groups++;
    }
    return depth ? NO_INDEX : groups;
}

const Fields *xml_fields(const Field *whole, Arena *arena) {
    Fields fields = {0};
    uint32_t groups = split_groups(whole, &fields);
    bool has_later = fields.given[FIELD_CORRELATION].length || fields.given[FIELD_TIME].length;
    if (groups == NO_INDEX || (groups != FIELD_COUNT && has_later))
        fields = (Fields){{field_between(whole, 0, whole->length)}, .is_garbled = true};
    bool is_empty = !has_later && !fields.given[FIELD_ACTIVATION].length;
    return is_empty ? NULL : arena_copy(arena, &fields, sizeof fields);
}
