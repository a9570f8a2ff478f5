#include "core/formats/ltlf/syntax/token.h"

#include <utf8proc.h>

#include "core/formats/ltlf/ltlf.h"

static Token token_of(TokenKind kind, Op op, uint32_t start, uint32_t end) {
    return (Token){.span = {start, end}, .kind = kind, .op = op};
}

static Token token_spelled(const Spelling *spelling, uint32_t start, uint32_t end) {
    TokenKind kind = spelling->role == ROLE_CONSTANT ? TOKEN_CONSTANT
                     : spelling->role >= ROLE_PREFIX ? TOKEN_UNARY
                                                     : TOKEN_BINARY;
    Token token = token_of(kind, spelling->op, start, end);
    token.role = spelling->role;
    token.foreign = spelling->foreign;
    return token;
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

    uint32_t modal_end = word.start;
    while (modal_end < word.end &&
           (text[modal_end] == 'X' || text[modal_end] == 'F' || text[modal_end] == 'G'))
        modal_end++;
    const Spelling *spelling =
        vocabulary_word(text + word.start, modal_end == word.end ? 1 : span_length(word));
    return spelling ? token_spelled(spelling, word.start, word.end)
                    : token_of(TOKEN_NAME, OP_ATOM, word.start, word.end);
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
    switch (text[0]) {
    case '[': return scan_bounds(lexer, start);
    case ':':
        return token_of(text[1] == '=' ? TOKEN_DEFINE : TOKEN_COLON, OP_ATOM, start,
                        start + 1 + (text[1] == '='));
    case '=': return token_of(TOKEN_EQUALS, OP_ATOM, start, start + 1);
    case ';': return token_of(TOKEN_SEMICOLON, OP_ATOM, start, start + 1);
    case ',': return token_of(TOKEN_COMMA, OP_ATOM, start, start + 1);
    default: break;
    }
    uint32_t end = start;
    int32_t character = character_next(lexer->text, &end, lexer->end);
    if (character == '"' || is_curly_quote(character))
        return scan_quoted(lexer, start);
    return token_of(TOKEN_INVALID, OP_ATOM, start, end);
}

static Token scan(const Lexer *lexer, uint32_t start) {
    const char *text = lexer->text + start;
    if (text[0] == '(' || text[0] == ')')
        return token_of(text[0] == '(' ? TOKEN_OPEN : TOKEN_CLOSE, OP_ATOM, start, start + 1);
    Span word = {start, word_end(lexer->text, start, lexer->end)};
    if (word.end > start)
        return classify_word(lexer->text, word);
    const Spelling *sign = vocabulary_sign(text);
    return sign ? token_spelled(sign, start, start + sign->length) : scan_rare(lexer, start);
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

static bool operand_follows(Lexer rest) {
    Token next = token_next(&rest);
    if (next.starts_line)
        return false;
    if (next.kind != TOKEN_BINARY)
        return next.kind == TOKEN_NAME || next.kind == TOKEN_CONSTANT || next.kind == TOKEN_UNARY;
    Token after = token_next(&rest);
    return token_can_label(rest.text, next) &&
           (token_is_colon(after) || after.kind == TOKEN_COMMA || after.kind == TOKEN_EQUALS);
}

Keyword keyword_of(Token token, Lexer rest) {
    for (Keyword keyword = KEYWORD_NONE + 1; keyword < KEYWORD_COUNT; keyword++)
        if (span_spells(rest.text, token.span, keyword_name(keyword)))
            return operand_follows(rest) ? keyword : KEYWORD_NONE;
    return KEYWORD_NONE;
}

Span token_being_typed(const char *text, Span line, bool *is_open_quote) {
    Lexer lexer = {text, line.start, line.end};
    Token last = {.span = {line.end, line.end}}, before = last;
    for (Token token; (token = token_next_or_comment(&lexer)).kind != TOKEN_END; last = token)
        before = last;
    if (span_spells(text, last.span, ".") && before.span.end == last.span.start)
        last.span.start = before.span.start; // A name goes on after a dot.
    bool at_cursor = last.span.start < line.end && last.span.end >= line.end;
    bool quoted = at_cursor && name_unquoted(text, last.span).start > last.span.start;
    *is_open_quote = quoted && last.kind == TOKEN_INVALID;
    bool is_word = at_cursor && word_end(text, last.span.start, line.end) > last.span.start;
    return (Span){is_word || *is_open_quote ? last.span.start : line.end, line.end};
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
