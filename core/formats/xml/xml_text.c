#include "core/formats/xml/xml_text.h"

#include "core/formats/declare/model.h"
#include "core/model/text/characters.h"

// The straight quote for a straight or curly one, else 0.
static char quote_of(int32_t character) {
    if (character == '"' || (character >= 0x201C && character <= 0x201E))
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
            if (span_length(word) == strlen(name) &&
                memcmp(text + word.start, name, strlen(name)) == 0)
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
        if (*wanted ? (character | 0x20) != *wanted++
                    : character < '0' || character > '9' || size > UINT16_MAX)
            return 0;
        size = *wanted || character > '9' ? 0 : size * 10 + (uint32_t)(character - '0');
    }
    return size;
}

Conditions xml_conditions(const char *text, uint32_t length) {
    bool given[3] = {false}, understood = true;
    Span correlation = {0, 0};
    uint32_t group = 0, depth = 0;
    for (uint32_t at = 0; at < length;) {
        int32_t character = character_next(text, &at, length);
        if (character == '\n' || character == '\r' || character_is_blank(character) ||
            (character == '[' && depth++ == 0))
            continue;
        if (character == ']' && depth > 0 && --depth == 0)
            group++;
        else if (depth == 0 || group >= COUNT_OF(given))
            understood = false;
        else
            given[group] = true;
        if (group == 1 && depth > 0)
            correlation = (Span){correlation.end ? correlation.start : at - 1, at};
    }
    // Anything but the three groups counts as the condition that keeps least.
    understood = understood && depth == 0 && (group == 3 || !(given[1] || given[2]));
    return (Conditions){
        .activation = given[0] || !understood,
        .correlation = given[1],
        .time = given[2],
        .mentions_target =
            condition_mentions(text + correlation.start, span_length(correlation), "T", 1),
    };
}
