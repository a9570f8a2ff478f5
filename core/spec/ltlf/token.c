#include "core/spec/ltlf/token.h"

#include <utf8proc.h>

#include "core/spec/characters.h"
#include "core/spec/ltlf/ltlf.h"

typedef struct {
    const char *text;
    TokenKind kind;
    Op op;
    bool foreign;
} Spelling;

// Where one sign starts another, the longer comes first.
static const Spelling SIGNS[] = {
    {"<->", TOKEN_BINARY, OP_IFF, false},    {"<=>", TOKEN_BINARY, OP_IFF, false},
    {"=>", TOKEN_BINARY, OP_IMPLIES, false}, {"<>", TOKEN_UNARY, OP_EVENTUALLY, false},
    {"[]", TOKEN_UNARY, OP_ALWAYS, false},   {"¬", TOKEN_UNARY, OP_NOT, false},
    {"∧", TOKEN_BINARY, OP_AND, false},      {"∨", TOKEN_BINARY, OP_OR, false},
    {"→", TOKEN_BINARY, OP_IMPLIES, false},  {"↔", TOKEN_BINARY, OP_IFF, false},
    {"□", TOKEN_UNARY, OP_ALWAYS, false},    {"◇", TOKEN_UNARY, OP_EVENTUALLY, false},
    {"○", TOKEN_UNARY, OP_NEXT, false},      {"⊤", TOKEN_CONSTANT, OP_TRUE, false},
    {"⊥", TOKEN_CONSTANT, OP_FALSE, false},  {"<-->", TOKEN_BINARY, OP_IFF, true},
    {"<==>", TOKEN_BINARY, OP_IFF, true},    {"-->", TOKEN_BINARY, OP_IMPLIES, true},
    {"==>", TOKEN_BINARY, OP_IMPLIES, true}, {"==", TOKEN_BINARY, OP_IFF, true},
    {"/\\", TOKEN_BINARY, OP_AND, true},     {"\\/", TOKEN_BINARY, OP_OR, true},
    {"–>", TOKEN_BINARY, OP_IMPLIES, true},  {"—>", TOKEN_BINARY, OP_IMPLIES, true},
    {"−>", TOKEN_BINARY, OP_IMPLIES, true},  {"⇒", TOKEN_BINARY, OP_IMPLIES, true},
    {"⟶", TOKEN_BINARY, OP_IMPLIES, true},   {"⟹", TOKEN_BINARY, OP_IMPLIES, true},
    {"⇔", TOKEN_BINARY, OP_IFF, true},       {"⟷", TOKEN_BINARY, OP_IFF, true},
    {"⟺", TOKEN_BINARY, OP_IFF, true},       {"≡", TOKEN_BINARY, OP_IFF, true},
    {"◊", TOKEN_UNARY, OP_EVENTUALLY, true}, {"♢", TOKEN_UNARY, OP_EVENTUALLY, true},
    {"⋄", TOKEN_UNARY, OP_EVENTUALLY, true}, {"◻", TOKEN_UNARY, OP_ALWAYS, true},
    {"☐", TOKEN_UNARY, OP_ALWAYS, true},     {"◯", TOKEN_UNARY, OP_NEXT, true},
    {":=", TOKEN_DEFINE, OP_ATOM, false},    {":", TOKEN_COLON, OP_ATOM, false},
    {"=", TOKEN_EQUALS, OP_ATOM, false},     {";", TOKEN_SEMICOLON, OP_ATOM, false},
    {",", TOKEN_COMMA, OP_ATOM, false},
};

static const Spelling WORDS[] = {
    {"true", TOKEN_CONSTANT, OP_TRUE, false},   {"True", TOKEN_CONSTANT, OP_TRUE, false},
    {"TRUE", TOKEN_CONSTANT, OP_TRUE, false},   {"false", TOKEN_CONSTANT, OP_FALSE, false},
    {"False", TOKEN_CONSTANT, OP_FALSE, false}, {"FALSE", TOKEN_CONSTANT, OP_FALSE, false},
    {"last", TOKEN_CONSTANT, OP_LAST, false},   {"wX", TOKEN_UNARY, OP_WEAK_NEXT, false},
    {"WX", TOKEN_UNARY, OP_WEAK_NEXT, false},   {"WY", TOKEN_UNARY, OP_WEAK_YESTERDAY, false},
};

// The words of one character. The kind of every other is left as TOKEN_END.
static const struct {
    uint8_t kind, op;
} LETTERS[128] = {
    ['0'] = {TOKEN_CONSTANT, OP_FALSE},
    ['1'] = {TOKEN_CONSTANT, OP_TRUE},
    ['X'] = {TOKEN_UNARY, OP_NEXT},
    ['N'] = {TOKEN_UNARY, OP_WEAK_NEXT},
    ['F'] = {TOKEN_UNARY, OP_EVENTUALLY},
    ['G'] = {TOKEN_UNARY, OP_ALWAYS},
    ['Y'] = {TOKEN_UNARY, OP_YESTERDAY},
    ['Z'] = {TOKEN_UNARY, OP_WEAK_YESTERDAY},
    ['O'] = {TOKEN_UNARY, OP_ONCE},
    ['H'] = {TOKEN_UNARY, OP_HISTORICALLY},
    ['U'] = {TOKEN_BINARY, OP_UNTIL},
    ['R'] = {TOKEN_BINARY, OP_RELEASE},
    ['V'] = {TOKEN_BINARY, OP_RELEASE},
    ['W'] = {TOKEN_BINARY, OP_WEAK_UNTIL},
    ['M'] = {TOKEN_BINARY, OP_STRONG_RELEASE},
    ['S'] = {TOKEN_BINARY, OP_SINCE},
    ['T'] = {TOKEN_BINARY, OP_TRIGGERED},
};

static Token token_of(TokenKind kind, Op op, uint32_t start, uint32_t end) {
    return (Token){.span = {start, end}, .kind = kind, .op = op};
}

bool span_spells(const char *text, Span span, const char *word) {
    return text[span.start] == word[0] && span_length(span) == strlen(word) &&
           memcmp(text + span.start, word, span_length(span)) == 0;
}

static bool is_ascii_letter(char c) {
    return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || (c >= '0' && c <= '9') || c == '_';
}

static bool is_letter(int32_t character) {
    if (character < 0x80)
        return is_ascii_letter((char)character);
    utf8proc_category_t category = utf8proc_category(character);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO;
}

// Dots and invisible characters belong to a word only between its letters.
static uint32_t word_end(const char *text, uint32_t start, uint32_t end) {
    uint32_t after_letter = start;
    while (after_letter < end && is_ascii_letter(text[after_letter]))
        after_letter++;
    if (!(text[after_letter] & 0x80) && text[after_letter] != '.')
        return after_letter;
    for (uint32_t offset = after_letter; offset < end;) {
        int32_t character = character_next(text, &offset, end);
        if (is_letter(character))
            after_letter = offset;
        else if (after_letter == start || (character != '.' && !character_is_invisible(character)))
            break;
    }
    return after_letter;
}

static Token classify_word(const char *text, Span word) {
    uint8_t first = (uint8_t)text[word.start];
    uint32_t modal_end = word.start;
    while (modal_end < word.end &&
           (text[modal_end] == 'X' || text[modal_end] == 'F' || text[modal_end] == 'G'))
        modal_end++;
    if (modal_end == word.end || (span_length(word) == 1 && LETTERS[first].kind))
        return token_of(LETTERS[first].kind, LETTERS[first].op, word.start, word.end);
    if (span_length(word) <= strlen("false") && text[word.end - 1] > '9')
        for (size_t i = 0; i < COUNT_OF(WORDS); i++)
            if (span_spells(text, word, WORDS[i].text))
                return token_of(WORDS[i].kind, WORDS[i].op, word.start, word.end);
    return token_of(TOKEN_NAME, OP_ATOM, word.start, word.end);
}

static uint32_t line_end(const Lexer *lexer, uint32_t offset) {
    while (offset < lexer->end && !is_line_end(lexer->text[offset]))
        offset++;
    return offset;
}

static Token scan_block_comment(const Lexer *lexer, uint32_t start) {
    for (uint32_t offset = start + 2; offset + 1 < lexer->end; offset++)
        if (lexer->text[offset] == '*' && lexer->text[offset + 1] == '/')
            return token_of(TOKEN_COMMENT, OP_ATOM, start, offset + 2);
    return token_of(TOKEN_INVALID, OP_ATOM, start, lexer->end);
}

static bool is_curly_quote(int32_t character) {
    return character >= 0x201C && character <= 0x201E;
}

// Curly quotes inside straight ones are part of the name.
static Token scan_quoted(const Lexer *lexer, uint32_t start) {
    uint32_t offset = start;
    bool curly = is_curly_quote(character_next(lexer->text, &offset, lexer->end));
    for (uint32_t first = offset; offset < lexer->end && !is_line_end(lexer->text[offset]);) {
        bool empty = offset == first;
        int32_t character = character_next(lexer->text, &offset, lexer->end);
        if (character == '"' || (curly && (character == 0x201C || character == 0x201D)))
            return token_of(empty ? TOKEN_INVALID : TOKEN_NAME, OP_ATOM, start, offset);
    }
    return token_of(TOKEN_INVALID, OP_ATOM, start, offset);
}

// Steps over a number and the blanks around it.
static bool skip_number(const Lexer *lexer, uint32_t *offset) {
    uint32_t start = skip_blanks(lexer->text, *offset, lexer->end), end = start;
    while (end < lexer->end && lexer->text[end] >= '0' && lexer->text[end] <= '9')
        end++;
    *offset = skip_blanks(lexer->text, end, lexer->end);
    return end > start;
}

// Anything else in brackets is one invalid token, as far as it looks like bounds or arguments.
static Token scan_bounds(const Lexer *lexer, uint32_t start) {
    const char *text = lexer->text;
    uint32_t offset = start + 1;
    bool valid = text[offset] == '!' ? (offset++, true) : skip_number(lexer, &offset);
    if (valid && text[start + 1] != '!' && text[offset] == ',') {
        offset++;
        valid = skip_number(lexer, &offset);
    }
    if (valid && offset < lexer->end && text[offset] == ']')
        return token_of(TOKEN_BOUNDS, OP_ATOM, start, offset + 1);
    offset = start + 1 + (uint32_t)strcspn(text + start + 1, "[]();#\r\n");
    bool closed = offset < lexer->end && text[offset] == ']';
    return token_of(TOKEN_INVALID, OP_ATOM, start, closed ? offset + 1 : start + 1);
}

static Token scan_rare(const Lexer *lexer, uint32_t start) {
    const char *text = lexer->text + start;
    if (text[0] == '#' || (text[0] == '/' && text[1] == '/'))
        return token_of(TOKEN_COMMENT, OP_ATOM, start, line_end(lexer, start));
    if (text[0] == '/' && text[1] == '*')
        return scan_block_comment(lexer, start);
    if (text[0] == '[' && text[1] != ']')
        return scan_bounds(lexer, start);
    for (const Spelling *sign = SIGNS; sign < SIGNS + COUNT_OF(SIGNS); sign++)
        if (text[0] == sign->text[0] && strncmp(text, sign->text, strlen(sign->text)) == 0) {
            Token token = token_of(sign->kind, sign->op, start, start + strlen(sign->text));
            token.foreign = sign->foreign;
            return token;
        }
    uint32_t end = start;
    int32_t character = character_next(lexer->text, &end, lexer->end);
    if (character == '"' || is_curly_quote(character))
        return scan_quoted(lexer, start);
    return token_of(TOKEN_INVALID, OP_ATOM, start, end);
}

static Token scan(const Lexer *lexer, uint32_t start) {
    const char *text = lexer->text + start;
    switch (text[0]) {
    case '(': return token_of(TOKEN_OPEN, OP_ATOM, start, start + 1);
    case ')': return token_of(TOKEN_CLOSE, OP_ATOM, start, start + 1);
    case '!':
    case '~': return token_of(TOKEN_UNARY, OP_NOT, start, start + 1);
    case '&': return token_of(TOKEN_BINARY, OP_AND, start, start + 1 + (text[1] == '&'));
    case '|': return token_of(TOKEN_BINARY, OP_OR, start, start + 1 + (text[1] == '|'));
    default: break;
    }
    if (text[0] == '-' && text[1] == '>')
        return token_of(TOKEN_BINARY, OP_IMPLIES, start, start + 2);
    Span word = {start, word_end(lexer->text, start, lexer->end)};
    return word.end > start ? classify_word(lexer->text, word) : scan_rare(lexer, start);
}

Token token_next_or_comment(Lexer *lexer) {
    uint32_t start = lexer->offset;
    bool starts_line = start == 0;
    while (start < lexer->end) {
        char byte = lexer->text[start];
        if (byte > ' ' && byte <= '~')
            break;
        uint32_t next = byte == ' ' || is_line_end(byte)
                            ? start + 1
                            : skip_blanks(lexer->text, start, lexer->end);
        if (next == start)
            break;
        starts_line |= is_line_end(byte);
        start = next;
    }
    Token token = start < lexer->end ? scan(lexer, start)
                                     : token_of(TOKEN_END, OP_ATOM, lexer->end, lexer->end);
    token.starts_line = starts_line;
    lexer->offset = token.span.end;
    return token;
}

Token token_next(Lexer *lexer) {
    Token token = token_next_or_comment(lexer);
    while (token.kind == TOKEN_COMMENT) {
        Lexer inside = {lexer->text, token.span.start, token.span.end};
        bool new_line = token.starts_line || line_end(&inside, inside.offset) < inside.end;
        token = token_next_or_comment(lexer);
        token.starts_line |= new_line;
        token.after_comment = true;
    }
    return token;
}

bool token_can_label(const char *text, Token token) {
    bool is_operator = token.kind == TOKEN_UNARY || token.kind == TOKEN_BINARY;
    return token.kind == TOKEN_NAME || token.kind == TOKEN_CONSTANT ||
           (is_operator && is_ascii_letter(text[token.span.start]));
}

Span name_unquoted(const char *text, Span span) {
    if (is_ascii_letter(text[span.start]))
        return span;
    uint32_t start = span.start;
    int32_t first = character_next(text, &start, span.end);
    if (first != '"' && !is_curly_quote(first))
        return span;
    return (Span){start, span.end - (text[span.end - 1] == '"' ? 1 : (uint32_t)strlen("”"))};
}

void ltlf_spell_name(const char *name, Text *text) {
    Lexer lexer = {name, 0, (uint32_t)strlen(name)};
    Span word = {0, word_end(name, 0, lexer.end)};
    if (word.end && word.end == lexer.end && classify_word(name, word).kind == TOKEN_NAME) {
        text_append(text, name);
        return;
    }
    text_append_char(text, '"');
    for (const char *c = name; *c; c++)
        if (*c == '"')
            text_append(text, "”"); // Reads as a straight quote, without ending the name.
        else
            text_append_char(text, is_line_end(*c) ? ' ' : *c);
    text_append_char(text, '"');
}
