#include "core/formats/json/json_tree.h"

#include "core/base/utf8.h"
#include "core/model/text/characters.h"

enum { DEEPEST_NESTING = 1000, VALUES_BETWEEN_CHECKS = 1024, END_OF_TEXT = -1 };

typedef struct {
    JsonTree *tree;
    const Budget *budget;
    uint32_t at, end;
} Parser;

static bool is_quote(int32_t character) {
    return character == '"' || character_is_curly_quote(character);
}

// Skips white space, and returns the character after it.
static int32_t peek(Parser *parser) {
    for (uint32_t next = parser->at; next < parser->end; parser->at = next) {
        int32_t character = character_next(parser->tree->text, &next, parser->end);
        if (character != '\n' && character != '\r' && !character_is_blank(character))
            return character;
    }
    return END_OF_TEXT;
}

static bool take(Parser *parser, char wanted) {
    bool found = peek(parser) == wanted;
    parser->at += found;
    return found;
}

static bool fail(Parser *parser, const char *expected) {
    JsonTree *tree = parser->tree;
    tree->expected = expected;
    tree->error = (Span){parser->at, parser->at};
    if (parser->at < parser->end && !is_line_end(tree->text[parser->at]))
        character_next(tree->text, &tree->error.end, parser->end);
    return false;
}

// The value of four hexadecimal digits, or -1.
static int32_t code_unit(const char *digits) {
    int32_t value = 0;
    for (int i = 0; i < 4; i++) {
        int letter = digits[i] | 0x20;
        if (is_digit(digits[i]))
            value = value * 16 + digits[i] - '0';
        else if (letter >= 'a' && letter <= 'f')
            value = value * 16 + letter - 'a' + 10;
        else
            return -1;
    }
    return value;
}

// Steps over what follows a backslash and returns its character, or -1. The text is terminated.
static int32_t read_escape(const char *text, uint32_t *at) {
    static const char NAMES[] = "\"\\/bfnrt", MEANINGS[] = "\"\\/\b\f\n\r\t";
    const char *name = text[*at] ? strchr(NAMES, text[*at]) : NULL;
    if (name) {
        ++*at;
        return MEANINGS[name - NAMES];
    }
    int32_t high = text[*at] == 'u' ? code_unit(text + *at + 1) : -1;
    *at += high < 0 ? 0 : 5;
    if (high < 0xD800 || high > 0xDFFF)
        return high;
    int32_t low = text[*at] == '\\' && text[*at + 1] == 'u' ? code_unit(text + *at + 2) : -1;
    if (high > 0xDBFF || low < 0xDC00 || low > 0xDFFF)
        return REPLACEMENT_CHARACTER;
    *at += 6;
    return 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
}

// Appends the string's contents to `contents`, unless that is NULL.
static bool read_string(Parser *parser, Text *contents) {
    const char *text = parser->tree->text;
    bool curly = character_next(text, &parser->at, parser->end) != '"';
    while (parser->at < parser->end && !is_line_end(text[parser->at])) {
        int32_t character = character_next(text, &parser->at, parser->end);
        if (character == '"' || (curly && is_quote(character)))
            return true;
        if (character == '\\' && (character = read_escape(text, &parser->at)) < 0)
            return fail(parser, "an escape such as `\\n` or `\\u00e9`");
        if (contents)
            character_append(contents, character);
    }
    return fail(parser, "a closing quote");
}

// Their values never matter. Java writes NaN for a measure that it could not compute.
static bool read_scalar(Parser *parser) {
    static const char *const WORDS[] = {"true", "false", "null", "NaN", "Infinity", "-Infinity"};
    const char *start = parser->tree->text + parser->at;
    size_t length = strspn(start, "-0123456789") ? strspn(start, "-+.0123456789eE") : 0;
    for (size_t i = 0; i < COUNT_OF(WORDS); i++)
        if (strncmp(start, WORDS[i], strlen(WORDS[i])) == 0)
            length = strlen(WORDS[i]);
    parser->at += (uint32_t)length;
    return length > 0 || fail(parser, "a value");
}

static bool read_value(Parser *parser, uint32_t depth);

static bool read_key(Parser *parser) {
    if (!is_quote(peek(parser)))
        return fail(parser, "a key in double quotes");
    return read_value(parser, 0) && (take(parser, ':') || fail(parser, "`:`"));
}

static bool read_contents(Parser *parser, bool is_object, uint32_t depth) {
    if (depth == DEEPEST_NESTING)
        return fail(parser, "less nesting");
    char closing = is_object ? '}' : ']';
    parser->at++;
    if (take(parser, closing))
        return true;
    do {
        if ((is_object && !read_key(parser)) || !read_value(parser, depth + 1))
            return false;
    } while (take(parser, ','));
    return take(parser, closing) || fail(parser, is_object ? "`,` or `}`" : "`,` or `]`");
}

static bool read_value(Parser *parser, uint32_t depth) {
    uint32_t index = parser->tree->values.count;
    if (index % VALUES_BETWEEN_CHECKS == 0 && budget_exhausted(parser->budget))
        return fail(parser, "more time");
    int32_t first = peek(parser);
    JsonKind kind = first == '{' ? JSON_OBJECT : first == '[' ? JSON_ARRAY : JSON_SCALAR;
    kind = is_quote(first) ? JSON_STRING : kind;
    VEC_PUSH(&parser->tree->values, (JsonValue){.kind = kind, .span.start = parser->at});
    bool read = kind == JSON_SCALAR   ? read_scalar(parser)
                : kind == JSON_STRING ? read_string(parser, NULL)
                                      : read_contents(parser, kind == JSON_OBJECT, depth);
    JsonValue *value = &parser->tree->values.items[index];
    value->span.end = parser->at;
    value->size = parser->tree->values.count - index;
    return read;
}

JsonTree json_tree_parse(const char *text, uint32_t length, const Budget *budget) {
    JsonTree tree = {.text = text};
    Parser parser = {&tree, budget, 0, length};
    if (read_value(&parser, 0) && peek(&parser) != END_OF_TEXT)
        fail(&parser, "the end of the file");
    return tree;
}

// The quotes may be curly ones, of several bytes.
Span json_tree_inside(const JsonTree *tree, const JsonValue *string) {
    Span span = {string->span.start + 1, string->span.end - 1};
    while (utf8_continues(tree->text[span.start]))
        span.start++;
    while (utf8_continues(tree->text[span.end]))
        span.end--;
    return span;
}

void json_tree_string(const JsonTree *tree, const JsonValue *string, Text *text) {
    JsonTree scratch = {.text = tree->text};
    Parser parser = {&scratch, NULL, string->span.start, string->span.end};
    read_string(&parser, text);
}

static bool is_key(const JsonTree *tree, const JsonValue *key, const char *wanted, Text *scratch) {
    text_truncate(scratch, 0);
    json_tree_string(tree, key, scratch);
    Span bare = trim_blanks(text_string(scratch), (Span){0, (uint32_t)scratch->length});
    return span_spells(text_string(scratch), bare, wanted);
}

const JsonValue *json_tree_member(const JsonTree *tree, const JsonValue *object, const char *key) {
    if (object->kind != JSON_OBJECT)
        return NULL;
    const JsonValue *found = NULL;
    Text scratch = {0};
    for (const JsonValue *at = object + 1; at < object + object->size; at += 1 + at[1].size)
        if (is_key(tree, at, key, &scratch))
            found = at + 1;
    text_free(&scratch);
    return found;
}
