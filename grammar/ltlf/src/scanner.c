// The two things in .ltlf that take looking ahead: whether a line's end also ends its statement,
// and whether a word such as `let` is a keyword or a name.
#include <string.h>

#include "tree_sitter/parser.h"

enum {
    LINE_END,
#define KEYWORD(text, name) name,
#include "vocabulary.def"
    TOKEN_COUNT,
};

static const char *const KEYWORDS[] = {
#define KEYWORD(text, name) [name] = text,
#include "vocabulary.def"
};

typedef enum { IFF, IMPLIES, OR, AND, INFIX, PREFIX, NOT, CONSTANT } Role;

static const struct {
    const uint_least32_t *text;
    Role role;
    bool is_word;
} SPELLINGS[] = {
#define SIGN(text, role, op) {U##text, role, false},
#define WORD(text, role, op) {U##text, role, true},
#include "vocabulary.def"
};

static bool is_among(int32_t c, const char *ascii) {
    return c > 0 && c < 0x80 && strchr(ascii, c);
}

static bool is_line_end(int32_t c) {
    return c == '\n' || c == '\r';
}

static bool is_invisible(int32_t c) {
    return c == 0xAD || (c >= 0x200B && c <= 0x200F) || c == 0x2060 || c == 0xFEFF;
}

static bool is_blank(int32_t c) {
    if (c < 0x80)
        return c == ' ' || c == '\t' || c == '\f' || c == '\v';
    return c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x205F ||
           c == 0x3000 || is_invisible(c);
}

// Beyond ASCII, anything but the language's own signs may be a letter.
static bool is_letter(int32_t c) {
    if (c < 0x80)
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
               c == '_';
    return !is_blank(c) && c != 0xAC && (c < 0x2018 || c > 0x201E) && (c < 0x2190 || c > 0x25FF);
}

static bool accept(TSLexer *lexer, int32_t c) {
    if (lexer->lookahead != c)
        return false;
    lexer->advance(lexer, false);
    return true;
}

static void pass(TSLexer *lexer, bool (*belongs)(int32_t)) {
    while (!lexer->eof(lexer) && belongs(lexer->lookahead))
        lexer->advance(lexer, false);
}

static bool is_inside_line(int32_t c) {
    return !is_line_end(c);
}

static bool word_goes_on(TSLexer *lexer) {
    pass(lexer, is_invisible);
    return is_letter(lexer->lookahead) || lexer->lookahead == '.';
}

enum { LONGEST_SPELLING = 5, SPELLING_COUNT = sizeof SPELLINGS / sizeof *SPELLINGS };

// The first spelling that starts with these characters, and with `whole` has no more.
static size_t find_spelling(const uint_least32_t *seen, size_t length, bool whole) {
    for (size_t i = 0; i < SPELLING_COUNT; i++) {
        size_t same = 0;
        while (same < length && SPELLINGS[i].text[same] && SPELLINGS[i].text[same] == seen[same])
            same++;
        if (same == length && !(whole && SPELLINGS[i].text[same]))
            return i;
    }
    return SPELLING_COUNT;
}

static bool binary_operator_follows(TSLexer *lexer) {
    if (lexer->lookahead == '=')
        return true;
    uint_least32_t seen[LONGEST_SPELLING + 1];
    size_t length = 0;
    for (; seen[length] = (uint_least32_t)lexer->lookahead,
           find_spelling(seen, length + 1, false) < SPELLING_COUNT;
         length++)
        lexer->advance(lexer, false);
    size_t found = find_spelling(seen, length, true);
    if (found == SPELLING_COUNT || SPELLINGS[found].role > INFIX)
        return false;
    if (!SPELLINGS[found].is_word)
        return true;
    if (word_goes_on(lexer))
        return false;
    pass(lexer, is_blank);
    return !is_among(lexer->lookahead, ":,="); // `R:` is a label.
}

// Returns whether the comment held a line's end.
static bool pass_block_comment(TSLexer *lexer) {
    bool ended_line = false, after_star = false;
    while (!lexer->eof(lexer) && !(after_star && accept(lexer, '/'))) {
        after_star = lexer->lookahead == '*';
        ended_line |= is_line_end(lexer->lookahead);
        lexer->advance(lexer, false);
    }
    return ended_line;
}

// The token is empty, so that the comments which it looks past stay comments.
static bool scan_line_end(TSLexer *lexer) {
    lexer->result_symbol = LINE_END;
    lexer->mark_end(lexer);
    for (bool ended_line = false;;) {
        pass(lexer, is_blank);
        bool after_slash = accept(lexer, '/');
        if (accept(lexer, after_slash ? '/' : '#'))
            pass(lexer, is_inside_line);
        else if (after_slash && accept(lexer, '*'))
            ended_line |= pass_block_comment(lexer);
        else if (after_slash)
            return ended_line;
        else if (accept(lexer, '\n') || accept(lexer, '\r'))
            ended_line = true;
        else
            return lexer->eof(lexer) || (ended_line && !is_among(lexer->lookahead, ",:") &&
                                         !binary_operator_follows(lexer));
    }
}

static bool operand_follows(TSLexer *lexer) {
    pass(lexer, is_blank);
    return !lexer->eof(lexer) && !is_among(lexer->lookahead, "\r\n#/;:,()") &&
           !binary_operator_follows(lexer);
}

static bool scan_keyword(TSLexer *lexer) {
    while (is_blank(lexer->lookahead) || is_line_end(lexer->lookahead))
        lexer->advance(lexer, true);
    char word[sizeof "activities"] = "";
    for (size_t i = 0; i + 1 < sizeof word && lexer->lookahead >= 'a' && lexer->lookahead <= 'z';
         i++) {
        word[i] = (char)lexer->lookahead;
        lexer->advance(lexer, false);
    }
    lexer->mark_end(lexer);
    for (int keyword = LINE_END + 1; keyword < TOKEN_COUNT; keyword++)
        if (strcmp(word, KEYWORDS[keyword]) == 0) {
            lexer->result_symbol = (TSSymbol)keyword;
            return !word_goes_on(lexer) && operand_follows(lexer);
        }
    return false;
}

// After an error the parser accepts every token, and a line's end is where it can start afresh.
static bool scan_for_recovery(TSLexer *lexer) {
    lexer->result_symbol = LINE_END;
    pass(lexer, is_blank);
    if (!accept(lexer, '\n') && !accept(lexer, '\r'))
        return false;
    lexer->mark_end(lexer);
    pass(lexer, is_blank);
    return !binary_operator_follows(lexer);
}

bool tree_sitter_ltlf_external_scanner_scan(void *state, TSLexer *lexer, const bool *valid) {
    (void)state;
    if (valid[LINE_END])
        return valid[LET] ? scan_for_recovery(lexer) : scan_line_end(lexer);
    return scan_keyword(lexer);
}

// The scanner has no state.

void *tree_sitter_ltlf_external_scanner_create(void) {
    return NULL;
}

void tree_sitter_ltlf_external_scanner_destroy(void *state) {
    (void)state;
}

unsigned tree_sitter_ltlf_external_scanner_serialize(void *state, char *buffer) {
    (void)state, (void)buffer;
    return 0;
}

void tree_sitter_ltlf_external_scanner_deserialize(void *state, const char *buffer,
                                                   unsigned length) {
    (void)state, (void)buffer, (void)length;
}
