// The things in .ltlf that take looking ahead: whether a line's end also ends its statement,
// whether a word such as `let` is a keyword or a name, and whether `SYS-1` is a label or a
// difference.
#include <string.h>

#include "tree_sitter/parser.h"

enum {
    LINE_END,
    DASHED_NAME,
#define KEYWORD(text, name) name,
#include "vocabulary.def"
    TOKEN_COUNT,
};

static const char *const KEYWORDS[] = {
#define KEYWORD(text, name) [name] = text,
#include "vocabulary.def"
};

typedef enum {
    PREFIX,
    NOT,
    CONSTANT,
    IFF,
    IMPLIES,
    XOR,
    OR,
    AND,
    INFIX,
    RELATION,
    MEMBER,
    SUM,
    PRODUCT,
    POWER
} Role;

static const struct {
    const char *text;
    Role role;
    bool is_word;
} SPELLINGS[] = {
#define SIGN(text, role, op) {text, role, false},
#define TERM_SIGN(text, role, sign) {text, role, false},
#define WORD(text, role, op) {text, role, true},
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

static bool is_space(int32_t c) {
    return is_blank(c) || is_line_end(c);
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

// The first spelling that starts with these bytes, and with `whole` has no more.
static size_t find_spelling(const char *seen, size_t length, bool whole) {
    for (size_t i = 0; i < SPELLING_COUNT; i++)
        if (strncmp(SPELLINGS[i].text, seen, length) == 0 && !(whole && SPELLINGS[i].text[length]))
            return i;
    return SPELLING_COUNT;
}

// As UTF-8. No spelling has a character of four bytes, so one that is none stands in for those.
static size_t encode(int32_t c, char *bytes) {
    size_t length = c < 0x80 || c > 0xFFFF ? 1 : c < 0x800 ? 2 : 3;
    for (size_t i = length; i-- > 1; c >>= 6)
        bytes[i] = (char)(0x80 | (c & 0x3F));
    bytes[0] = (char)(length == 3 ? 0xE0 | c : length == 2 ? 0xC0 | c : c > 0 && c < 0x80 ? c : 1);
    return length;
}

static bool is_in_word(int32_t c) {
    return is_letter(c) || c == '.';
}

// The start of the word may have been passed. Stops after its last character.
static bool pass_dashed_word(TSLexer *lexer) {
    bool dashed = false;
    for (pass(lexer, is_in_word); accept(lexer, '-'); pass(lexer, is_in_word)) {
        if (!is_letter(lexer->lookahead))
            return false;
        dashed = true;
    }
    return dashed;
}

// Whether the word that was just passed is an operator, given what follows it.
static bool word_is_binary(TSLexer *lexer, Role role) {
    if (word_goes_on(lexer))
        return false;
    if (role == INFIX && lexer->lookahead == '-')
        pass_dashed_word(lexer);
    bool spaced = is_blank(lexer->lookahead);
    pass(lexer, is_blank);
    if (role == MEMBER)
        return lexer->lookahead == '{';
    if (role == XOR)
        return is_letter(lexer->lookahead) || is_among(lexer->lookahead, "!~\"[") ||
               (spaced && lexer->lookahead == '(');
    return !is_among(lexer->lookahead, ":,="); // `R:` and `R-1:` are labels.
}

// `first` is a character that was already passed, or 0.
static bool binary_operator_follows(TSLexer *lexer, int32_t first) {
    char seen[LONGEST_SPELLING + 3] = {(char)first};
    size_t length = first != 0;
    for (size_t more; more = encode(lexer->lookahead, seen + length),
                      find_spelling(seen, length + more, false) < SPELLING_COUNT;
         length += more)
        lexer->advance(lexer, false);
    size_t found = find_spelling(seen, length, true);
    if (found == SPELLING_COUNT || SPELLINGS[found].role <= CONSTANT)
        return false;
    if (SPELLINGS[found].role == SUM) // Against its operand it is a sign.
        return is_space(lexer->lookahead);
    return !SPELLINGS[found].is_word || word_is_binary(lexer, SPELLINGS[found].role);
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
        int32_t first = accept(lexer, '/') ? '/' : accept(lexer, '-') ? '-' : 0;
        if (accept(lexer, first ? first : '#'))
            pass(lexer, is_inside_line);
        else if (first == '/' && accept(lexer, '*'))
            ended_line |= pass_block_comment(lexer);
        else if (!first && (accept(lexer, '\n') || accept(lexer, '\r')))
            ended_line = true;
        else if (!first && (lexer->eof(lexer) || is_among(lexer->lookahead, ",:{")))
            return lexer->eof(lexer);
        else
            return ended_line && !binary_operator_follows(lexer, first);
    }
}

static bool operand_follows(TSLexer *lexer) {
    pass(lexer, is_blank);
    return !lexer->eof(lexer) && !is_among(lexer->lookahead, "\r\n#/;:,()") &&
           !binary_operator_follows(lexer, 0);
}

static bool is_in_label(int32_t c) {
    return is_in_word(c) || c == '-';
}

static bool scenario_follows(TSLexer *lexer) {
    enum { TOP = 0x22A4, BOTTOM = 0x22A5 }; // Constants, which may be labels too.
    pass(lexer, is_blank);
    if (is_among(lexer->lookahead, "{\"") ||
        (lexer->lookahead >= 0x201C && lexer->lookahead <= 0x201E))
        return true;
    if (!is_letter(lexer->lookahead) && !accept(lexer, TOP) && !accept(lexer, BOTTOM))
        return false;
    pass(lexer, is_in_label);
    pass(lexer, is_space);
    return lexer->lookahead == ':';
}

static bool scan_dashed_name(TSLexer *lexer) {
    bool dashed = pass_dashed_word(lexer);
    lexer->mark_end(lexer);
    lexer->result_symbol = DASHED_NAME;
    pass(lexer, is_blank);
    return dashed && lexer->lookahead == ':';
}

static bool scan_first_word(TSLexer *lexer, bool may_be_keyword) {
    while (is_space(lexer->lookahead))
        lexer->advance(lexer, true);
    if (!is_letter(lexer->lookahead))
        return false;
    char word[sizeof "activities"] = "";
    for (size_t i = 0; i + 1 < sizeof word && lexer->lookahead >= 'a' && lexer->lookahead <= 'z';
         i++) {
        word[i] = (char)lexer->lookahead;
        lexer->advance(lexer, false);
    }
    lexer->mark_end(lexer);
    if (word_goes_on(lexer) || lexer->lookahead == '-')
        return scan_dashed_name(lexer);
    for (int keyword = DASHED_NAME + 1; may_be_keyword && keyword < TOKEN_COUNT; keyword++)
        if (strcmp(word, KEYWORDS[keyword]) == 0) {
            lexer->result_symbol = (TSSymbol)keyword;
            return keyword == ACCEPT || keyword == REJECT ? scenario_follows(lexer)
                                                          : operand_follows(lexer);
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
    return !binary_operator_follows(lexer, 0);
}

bool tree_sitter_ltlf_external_scanner_scan(void *state, TSLexer *lexer, const bool *valid) {
    (void)state;
    if (valid[LINE_END])
        return valid[LET] ? scan_for_recovery(lexer) : scan_line_end(lexer);
    return scan_first_word(lexer, valid[LET]);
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
