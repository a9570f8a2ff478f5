#include "core/formats/ltlf/syntax/words.h"

#include "core/base/alloc.h"

// The exponent of `1e-3`, if the word is the `1e`.
static uint32_t exponent_end(const char *text, Span word, uint32_t end) {
    uint32_t offset = word.end + 1;
    if ((text[word.end] != '-' && text[word.end] != '+') || !is_digit(text[word.start]) ||
        (text[word.end - 1] | 0x20) != 'e' ||
        strspn(text + word.start, "0123456789.") + 1 != span_length(word))
        return word.end;
    while (offset < end && is_digit(text[offset]))
        offset++;
    return offset > word.end + 1 ? offset : word.end;
}

uint32_t word_end(const char *text, uint32_t start, uint32_t end) {
    uint32_t after_letter = start;
    while (after_letter < end && is_word_byte(text[after_letter]))
        after_letter++;
    if (!(text[after_letter] & 0x80) && text[after_letter] != '.')
        return exponent_end(text, (Span){start, after_letter}, end);
    for (uint32_t offset = after_letter; offset < end;) {
        int32_t character = character_next(text, &offset, end);
        if (character_is_in_words(character))
            after_letter = offset;
        else if (after_letter == start || (character != '.' && !character_is_invisible(character)))
            break;
    }
    return exponent_end(text, (Span){start, after_letter}, end);
}

uint32_t dashed_label_end(const char *text, uint32_t start, uint32_t end) {
    enum { LONGEST = 200 }; // Else a long difference would be scanned again at each of its names.
    uint32_t offset = word_end(text, start, end);
    while (text[offset] == '-' && offset - start < LONGEST &&
           word_end(text, offset + 1, end) > offset + 1)
        offset = word_end(text, offset + 1, end);
    return text[skip_blanks(text, offset, end)] == ':' ? offset : start;
}

// A word that stops before `..`, or `∞`.
static Span scan_end(const char *text, uint32_t start, uint32_t end) {
    uint32_t first = start + (start < end && text[start] == '-');
    if (strncmp(text + first, "∞", strlen("∞")) == 0)
        return (Span){start, first + (uint32_t)strlen("∞")};
    uint32_t last = word_end(text, first, end), offset = first;
    while (offset < last && (text[offset] != '.' || text[offset + 1] != '.'))
        offset++;
    return (Span){start, offset > first ? offset : start};
}

// One end, or two with `..` or one of the separators between them.
static uint32_t scan_ends(const char *text, uint32_t start, uint32_t end, const char *separators,
                          Ends *ends) {
    ends->ends[0] = scan_end(text, start, end);
    uint32_t offset = skip_blanks(text, ends->ends[0].end, end);
    uint32_t width = offset == end ? 0
                     : strncmp(text + offset, "..", 2) == 0
                         ? 2
                         : text[offset] && strchr(separators, text[offset]);
    if (!width || !span_length(ends->ends[0]) || offset + width > end)
        return ends->ends[0].end;
    ends->ends[1] = scan_end(text, skip_blanks(text, offset + width, end), end);
    return span_length(ends->ends[1]) ? ends->ends[1].end : start;
}

uint32_t range_end(const char *text, uint32_t start, uint32_t end, Ends *ends) {
    *ends = (Ends){0};
    uint32_t offset = scan_ends(text, start, end, "", ends);
    return span_length(ends->ends[1]) ? offset : start;
}

uint32_t bounds_end(const char *text, uint32_t start, uint32_t end, Ends *ends) {
    static const char *const SIGNS[] = {"<=", ">=", "<", ">", "=", "≤", "≥"};
    if (strncmp(text + start, "[!]", 3) == 0) {
        *ends = (Ends){.sign = {start + 1, start + 2}};
        return start + 3;
    }
    uint32_t offset = skip_blanks(text, start + 1, end);
    *ends = (Ends){.sign = {offset, offset}};
    for (size_t i = 0; i < COUNT_OF(SIGNS) && !span_length(ends->sign); i++)
        if (strncmp(text + offset, SIGNS[i], strlen(SIGNS[i])) == 0)
            ends->sign.end += (uint32_t)strlen(SIGNS[i]);
    uint32_t first = skip_blanks(text, ends->sign.end, end),
             last = scan_ends(text, first, end, ",:", ends);
    offset = skip_blanks(text, last, end);
    bool valid = last > first && !(span_length(ends->sign) && span_length(ends->ends[1]));
    return valid && offset < end && text[offset] == ']' ? offset + 1 : start;
}
