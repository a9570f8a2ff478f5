#include "core/formats/ltlf/syntax/token.h"

#include "core/formats/ltlf/syntax/words.h"

static Token token_of(TokenKind kind, Op op, uint32_t start, uint32_t end) {
    return (Token){.span = {start, end}, .kind = kind, .op = op};
}

static Token token_spelled(const Spelling *spelling, uint32_t start, uint32_t end) {
    TokenKind kind = spelling->role == ROLE_CONSTANT                               ? TOKEN_CONSTANT
                     : spelling->role == ROLE_PREFIX || spelling->role == ROLE_NOT ? TOKEN_UNARY
                                                                                   : TOKEN_BINARY;
    Token token = token_of(kind, spelling->op, start, end);
    token.role = spelling->role;
    token.sign = spelling->sign;
    token.foreign = spelling->foreign;
    return token;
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

// Curly quotes inside straight ones are part of the name.
static Token scan_quoted(const Lexer *lexer, uint32_t start) {
    uint32_t offset = start;
    bool curly = character_is_curly_quote(character_next(lexer->text, &offset, lexer->end));
    for (uint32_t first = offset; offset < lexer->end && !is_line_end(lexer->text[offset]);) {
        bool empty = offset == first;
        int32_t character = character_next(lexer->text, &offset, lexer->end);
        if (character == '"' || (curly && (character == 0x201C || character == 0x201D)))
            return token_of(empty ? TOKEN_INVALID : TOKEN_NAME, OP_ATOM, start, offset);
    }
    return token_of(TOKEN_INVALID, OP_ATOM, start, offset);
}

// Anything else in brackets is one invalid token, as far as it looks like bounds or arguments.
static Token scan_bounds(const Lexer *lexer, uint32_t start) {
    const char *text = lexer->text;
    Ends ends;
    uint32_t offset = bounds_end(text, start, lexer->end, &ends);
    if (offset > start)
        return token_of(TOKEN_BOUNDS, OP_ATOM, start, offset);
    offset = start + 1 + (uint32_t)strcspn(text + start + 1, "[]();#\r\n");
    bool closed = offset < lexer->end && text[offset] == ']';
    return token_of(TOKEN_INVALID, OP_ATOM, start, closed ? offset + 1 : start + 1);
}

static Token scan_rare(const Lexer *lexer, uint32_t start) {
    const char *text = lexer->text + start;
    switch (text[0]) {
    case '#': return token_of(TOKEN_COMMENT, OP_ATOM, start, line_end(lexer, start));
    case '[': return scan_bounds(lexer, start);
    case ':':
        return token_of(text[1] == '=' ? TOKEN_DEFINE : TOKEN_COLON, OP_ATOM, start,
                        start + 1 + (text[1] == '='));
    case ';': return token_of(TOKEN_SEMICOLON, OP_ATOM, start, start + 1);
    case ',': return token_of(TOKEN_COMMA, OP_ATOM, start, start + 1);
    case '{': return token_of(TOKEN_OPEN_SET, OP_ATOM, start, start + 1);
    case '}': return token_of(TOKEN_CLOSE_SET, OP_ATOM, start, start + 1);
    case '\\':
        return token_of(TOKEN_INVALID, OP_ATOM, start,
                        word_end(lexer->text, start + 1, lexer->end));
    default: break;
    }
    uint32_t end = start;
    int32_t character = character_next(lexer->text, &end, lexer->end);
    if (character == '"' || character_is_curly_quote(character))
        return scan_quoted(lexer, start);
    return token_of(TOKEN_INVALID, OP_ATOM, start, end);
}

// What starts with a sign's first character, and is no sign; else TOKEN_END. `a--b` and `a <- b`
// each have two readings, so they have none here.
static Token scan_instead_of_sign(const Lexer *lexer, uint32_t start) {
    const char *text = lexer->text + start;
    if (text[0] == '/' && text[1] == '*')
        return scan_block_comment(lexer, start);
    bool dashes = text[0] == '-' && text[1] == '-' && text[2] != '>' && !is_digit(text[2]);
    if ((dashes && start && is_word_byte(text[-1]) && is_word_byte(text[2])) ||
        (text[0] == '<' && text[1] == '-' && text[2] == ' '))
        return token_of(TOKEN_INVALID, OP_ATOM, start, start + 2);
    if (dashes || (text[0] == '/' && text[1] == '/'))
        return token_of(TOKEN_COMMENT, OP_ATOM, start, line_end(lexer, start));
    return token_of(TOKEN_END, OP_ATOM, start, start);
}

static Token scan_word(const Lexer *lexer, Span word) {
    uint32_t end =
        lexer->text[word.end] == '-' ? dashed_label_end(lexer->text, word.start, lexer->end) : 0;
    return end > word.end ? token_of(TOKEN_NAME, OP_ATOM, word.start, end)
                          : classify_word(lexer->text, word);
}

static Token scan(const Lexer *lexer, uint32_t start) {
    const char *text = lexer->text + start;
    if (text[0] == '(' || text[0] == ')')
        return token_of(text[0] == '(' ? TOKEN_OPEN : TOKEN_CLOSE, OP_ATOM, start, start + 1);
    Span word = {start, word_end(lexer->text, start, lexer->end)};
    Ends ends;
    uint32_t range =
        lexer->previous == TOKEN_COLON ? range_end(lexer->text, start, lexer->end, &ends) : start;
    if (range > word.end)
        return token_of(TOKEN_RANGE, OP_ATOM, start, range);
    if (word.end > start)
        return scan_word(lexer, word);
    Token token = scan_instead_of_sign(lexer, start);
    if (token.kind != TOKEN_END)
        return token;
    const Spelling *sign = vocabulary_sign(text);
    return sign ? token_spelled(sign, start, start + sign->length) : scan_rare(lexer, start);
}

static Keyword keyword_spelled(const char *text, Span word) {
    for (Keyword keyword = KEYWORD_NONE + 1; keyword < KEYWORD_COUNT; keyword++)
        if (span_spells(text, word, keyword_name(keyword)))
            return keyword;
    return KEYWORD_NONE;
}

// At the start of a line, the operand before it may have ended a statement. What follows tells.
static bool stands_between_operands(const Lexer *lexer, Token token) {
    uint32_t next = skip_blanks(lexer->text, token.span.end, lexer->end);
    char after = lexer->text[next];
    if (!token_ends_operand(lexer->previous) || token.role == ROLE_MEMBER)
        return token_ends_operand(lexer->previous) && after == '{';
    if (!token.starts_line)
        return true;
    if (token.role == ROLE_SUM)
        return next > token.span.end || is_line_end(after);
    Token operand = next < lexer->end && !is_line_end(after) ? scan(lexer, next) : token;
    return operand.kind == TOKEN_NAME || operand.kind == TOKEN_CONSTANT ||
           operand.kind == TOKEN_UNARY || (operand.kind == TOKEN_OPEN && next > token.span.end);
}

static Token in_context(Lexer *lexer, Token token) {
    bool depends = token.role == ROLE_SUM || token.role == ROLE_MEMBER ||
                   (token.role == ROLE_XOR && !token.foreign);
    if (depends && !stands_between_operands(lexer, token)) {
        token.kind = token.role == ROLE_SUM ? TOKEN_UNARY : TOKEN_NAME;
        token.role = token.role == ROLE_SUM ? ROLE_SUM : 0;
        token.op = OP_ATOM;
    }
    bool may_start = token.starts_line || lexer->previous == TOKEN_SEMICOLON;
    Keyword keyword = may_start ? keyword_spelled(lexer->text, token.span) : KEYWORD_NONE;
    if (token.kind != TOKEN_COMMENT) // `accept - 1` and `accept xor b` are about a name.
        lexer->previous = keyword && !keyword_starts_scenario(keyword) ? TOKEN_DEFINE : token.kind;
    return token;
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
    return in_context(lexer, token);
}

Token token_next(Lexer *lexer) {
    // Half the tokens of a generated formula are parentheses, with one blank before them at most.
    uint32_t start = lexer->offset + (lexer->text[lexer->offset] == ' ');
    if (lexer->offset && start < lexer->end &&
        (lexer->text[start] == '(' || lexer->text[start] == ')')) {
        lexer->offset = start + 1;
        lexer->previous = lexer->text[start] == '(' ? TOKEN_OPEN : TOKEN_CLOSE;
        return token_of(lexer->previous, OP_ATOM, start, start + 1);
    }
    Token token = token_next_or_comment(lexer);
    while (token.kind == TOKEN_COMMENT) {
        Lexer inside = lexer_of(lexer->text, token.span.start, token.span.end);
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
           (is_operator && is_word_byte(text[token.span.start]));
}

static bool operand_follows(Lexer rest) {
    Token next = token_next(&rest);
    if (next.starts_line)
        return false;
    if (next.kind != TOKEN_BINARY)
        return next.kind == TOKEN_NAME || next.kind == TOKEN_CONSTANT ||
               (next.kind == TOKEN_UNARY &&
                (next.role != ROLE_SUM || rest.text[next.span.end] != ' '));
    Token after = token_next(&rest);
    return token_can_label(rest.text, next) &&
           (token_is_colon(after) || after.kind == TOKEN_COMMA || token_is_equals(after));
}

// No formula goes on like this after a name.
static bool scenario_follows(Lexer rest) {
    rest.previous = TOKEN_NAME;
    Token next = token_next(&rest);
    return !next.starts_line &&
           (next.kind == TOKEN_OPEN_SET || next.kind == TOKEN_NAME ||
            (token_can_label(rest.text, next) && token_is_colon(token_peek(rest))));
}

Keyword keyword_of(Token token, Lexer rest) {
    Keyword keyword = keyword_spelled(rest.text, token.span);
    if (keyword_starts_scenario(keyword))
        return scenario_follows(rest) ? keyword : KEYWORD_NONE;
    return keyword && operand_follows(rest) ? keyword : KEYWORD_NONE;
}

Span token_being_typed(const char *text, Span line, bool *is_open_quote) {
    Lexer lexer = lexer_of(text, line.start, line.end);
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
    if (is_word_byte(text[span.start]))
        return span;
    uint32_t start = span.start;
    int32_t first = character_next(text, &start, span.end);
    if (first != '"' && !character_is_curly_quote(first))
        return span;
    return (Span){start, span.end - (text[span.end - 1] == '"' ? 1 : (uint32_t)strlen("”"))};
}
