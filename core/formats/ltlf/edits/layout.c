// The canonical layout of a .ltlf file. Tokens keep their spelling and the writer's line breaks
// stay; blanks and indentation are set anew, and a line that is too long is broken at its loosest
// operator. Indentation depends only on the lines above, so a second run changes nothing.
#include "core/base/utf8.h"
#include "core/formats/ltlf/edits/alignment.h"
#include "core/formats/ltlf/edits/edits.h"
#include "core/formats/ltlf/syntax/token.h"
#include "core/model/ignores.h"
#include "core/model/scenario.h"
#include "core/model/text/characters.h"
#include "core/model/vocabulary.h"

enum { LINE_WIDTH = 100, INDENT = 4, MAX_INDENT = 40, LEVELS_PER_DEPTH = ROLE_CONSTANT + 1 };

// How loosely a place where a line may break binds: by depth of parentheses, then by precedence.
typedef uint32_t Tightness;
enum { UNBREAKABLE = INT32_MAX };

typedef struct {
    const Spec *spec;
    Lexer lexer;
    Token token;              // Next to be written.
    Token previous;           // Written last; perhaps a comment.
    uint32_t depth;           // Parentheses that are open before `token`.
    const Scenario *scenario; // Among whose steps `token` is, or NULL.
    bool in_step;             // Between its braces.
} Cursor;

typedef struct {
    const Spec *spec;
    Text *result;
    Cursor cursor;
    uint32_t statement;      // The first that does not end before the token.
    IndexVec opener_indents; // Of the line on which each open parenthesis stands.
    uint32_t indent;
    uint32_t break_offset; // Where the line is to break; 0 if it fits.
    Tightness broken_at;   // The loosest break that was added to the writer's line; 0 if none.
} Layout;

static void cursor_advance(Cursor *cursor) {
    if (cursor->token.kind == TOKEN_OPEN_SET || cursor->token.kind == TOKEN_CLOSE_SET)
        cursor->in_step = cursor->scenario && cursor->token.kind == TOKEN_OPEN_SET;
    cursor->depth += (cursor->token.kind == TOKEN_OPEN) - (cursor->token.kind == TOKEN_CLOSE);
    cursor->previous = token_with_bounds(cursor->previous, cursor->token);
    cursor->token = token_next_or_comment(&cursor->lexer);
    cursor->scenario = spec_scenario_at(cursor->spec, cursor->token.span.start);
}

// The `*` of `{}*3`.
static bool is_repeat(const Cursor *cursor, Token token) {
    return cursor->scenario && !cursor->in_step && token.role == ROLE_PRODUCT;
}

// In spaces.
static uint32_t gap_before(const Cursor *cursor) {
    Token previous = cursor->previous, token = cursor->token;
    switch (token.kind) {
    case TOKEN_CLOSE:
    case TOKEN_CLOSE_SET:
    case TOKEN_COMMA:
    case TOKEN_COLON:
    case TOKEN_SEMICOLON:
    case TOKEN_BOUNDS: return 0;
    case TOKEN_COMMENT: return 1;
    default: break;
    }
    if (is_repeat(cursor, token) || is_repeat(cursor, previous))
        return previous.kind == TOKEN_COMMENT;
    if (previous.kind == TOKEN_COLON)
        return alignment_after_label(cursor->spec, previous.span.end);
    if (previous.kind == TOKEN_UNARY && previous.role == ROLE_SUM)
        return token.role == ROLE_SUM; // Two dashes would start a comment.
    if (previous.kind == TOKEN_OPEN || previous.kind == TOKEN_OPEN_SET ||
        (previous.kind == TOKEN_UNARY && previous.op == OP_NOT))
        return 0;
    bool applies = previous.kind == TOKEN_NAME || previous.kind == TOKEN_UNARY;
    return token.kind == TOKEN_OPEN && applies ? 0 : 1;
}

static uint32_t width_of(const char *text, Span span) {
    uint32_t width = 0;
    for (uint32_t i = span.start; i < span.end; i++)
        width += !utf8_continues(text[i]);
    return width;
}

// With the line ends that the rest of the file gets.
static void write_comment(const Source *source, Span span, Text *result) {
    const char *text = source_text(source);
    for (uint32_t i = span.start; i < span.end; i++) {
        if (!is_line_end(text[i]))
            text_append_char(result, text[i]);
        else if (text[i] == '\n' || text[i + 1] != '\n')
            text_append(result, source_line_ending(source));
    }
}

// Appends the token; bounds and ranges lose their blanks.
static void spell(const Source *source, Token token, Text *result) {
    const char *text = source_text(source);
    Span span = token.span;
    if (token.kind == TOKEN_COMMENT) {
        write_comment(source, trim_blanks(text, span), result);
        return;
    }
    if (token.kind != TOKEN_BOUNDS && token.kind != TOKEN_RANGE) {
        text_append_bytes(result, text + span.start, span_length(span));
        return;
    }
    for (uint32_t i = span.start; i < span.end; i = skip_blanks(text, i + 1, span.end))
        text_append_char(result, text[i]);
}

static uint32_t token_width(const char *text, Token token) {
    if (token.kind != TOKEN_BOUNDS && token.kind != TOKEN_RANGE)
        return width_of(text, token.span);
    uint32_t width = 0;
    for (uint32_t i = token.span.start; i < token.span.end;
         i = skip_blanks(text, i + 1, token.span.end))
        width++;
    return width;
}

// Between two steps, or else between the entries of one.
static Tightness tightness_in_scenario(const Cursor *cursor) {
    if (cursor->token.kind == TOKEN_OPEN_SET)
        return cursor->token.span.start > cursor->scenario->span.start ? 1 : UNBREAKABLE;
    return cursor->previous.kind == TOKEN_COMMA && cursor->token.kind != TOKEN_COMMENT
               ? 2
               : UNBREAKABLE;
}

// A line breaks before a binary operator, or after a comma.
static Tightness tightness_before(const Cursor *cursor) {
    if (cursor->scenario)
        return tightness_in_scenario(cursor);
    uint32_t base = 1 + cursor->depth * LEVELS_PER_DEPTH;
    if (cursor->previous.kind == TOKEN_COMMA && cursor->token.kind != TOKEN_COMMENT)
        return base;
    if (cursor->token.kind != TOKEN_BINARY || token_is_colon(token_peek(cursor->lexer)) ||
        cursor->token.role == ROLE_RELATION || cursor->token.role == ROLE_MEMBER ||
        token_peek(cursor->lexer).role == ROLE_SUM)
        return UNBREAKABLE;
    return base + 1 + cursor->token.role;
}

// Between the clauses of a constraint. Once one of these breaks, they all do.
static bool separates_clauses(Tightness tightness) {
    return tightness == 2 + ROLE_AND;
}

// Looks from the start of a line to the margin. If the line goes past it, returns the loosest place
// to break before the margin, or else the first one after it.
static uint32_t find_break(Cursor cursor, uint32_t column) {
    uint32_t best_offset = 0;
    Tightness best = UNBREAKABLE;
    column += token_width(cursor.lexer.text, cursor.token);
    for (;;) {
        cursor_advance(&cursor);
        Token token = cursor.token;
        if (token.kind == TOKEN_END || token.starts_line || token.kind == TOKEN_COMMENT ||
            cursor.previous.kind == TOKEN_SEMICOLON)
            return 0;
        Tightness tightness = tightness_before(&cursor);
        if (tightness < best ||
            (tightness == best && best != UNBREAKABLE && !separates_clauses(best))) {
            best = tightness;
            best_offset = token.span.start;
        }
        column += gap_before(&cursor) + token_width(cursor.lexer.text, token);
        if (column > LINE_WIDTH && best_offset)
            return best_offset;
    }
}

static bool inside_statement(Layout *layout) {
    uint32_t offset = layout->cursor.token.span.start;
    const Spec *spec = layout->spec;
    while (layout->statement < spec->statements.count &&
           spec->statements.items[layout->statement].span.end <= offset)
        layout->statement++;
    return layout->statement < spec->statements.count &&
           spec->statements.items[layout->statement].span.start < offset;
}

static uint32_t indent_of_line(Layout *layout) {
    if (!inside_statement(layout))
        return 0;
    uint32_t opener = layout->opener_indents.count ? VEC_LAST(&layout->opener_indents) : 0;
    TokenKind kind = layout->cursor.token.kind;
    uint32_t indent = kind == TOKEN_CLOSE || kind == TOKEN_CLOSE_SET ? opener : opener + INDENT;
    return indent < MAX_INDENT ? indent : MAX_INDENT;
}

static void start_line(Layout *layout, uint32_t line_ends) {
    const Cursor *cursor = &layout->cursor;
    text_repeat(layout->result, source_line_ending(layout->spec->source), line_ends);
    layout->indent = indent_of_line(layout);
    text_repeat(layout->result, " ", layout->indent);
    bool pinned = cursor->token.kind == TOKEN_COMMENT ||
                  ignores_cover_line(layout->spec, cursor->token.span.start);
    layout->break_offset = pinned ? 0 : find_break(*cursor, layout->indent);
}

// Runs of empty lines become one.
static uint32_t line_ends_before(const Layout *layout) {
    const Source *source = layout->spec->source;
    uint32_t lines = source_line_of(source, layout->cursor.token.span.start) -
                     source_line_of(source, layout->cursor.previous.span.end);
    return lines < 2 ? lines : 2;
}

// After a break inside an operand, what follows the operand starts a line as well.
static bool adds_break(Layout *layout) {
    const Cursor *cursor = &layout->cursor;
    if (cursor->previous.kind == TOKEN_SEMICOLON && cursor->token.kind != TOKEN_COMMENT &&
        cursor->token.kind != TOKEN_SEMICOLON) {
        layout->broken_at = 0;
        return !ignores_cover_line(layout->spec, cursor->token.span.start);
    }
    bool planned = cursor->token.span.start == layout->break_offset;
    if (!planned && !layout->broken_at)
        return false;
    Tightness tightness = tightness_before(cursor);
    if (!planned && tightness >= layout->broken_at + separates_clauses(layout->broken_at))
        return false;
    layout->broken_at = tightness;
    return true;
}

static bool is_line_comment(const Cursor *cursor) {
    return cursor->token.kind == TOKEN_COMMENT &&
           strncmp(cursor->lexer.text + cursor->token.span.start, "/*", 2) != 0;
}

// On a line that was broken here, the comment's old column means nothing.
static uint32_t gap_before_comment(const Layout *layout) {
    Span line = {layout->result->length, layout->result->length};
    while (line.start && !is_line_end(layout->result->bytes[line.start - 1]))
        line.start--;
    return alignment_before_comment(layout->spec, layout->cursor.token.span,
                                    layout->broken_at ? UNBREAKABLE
                                                      : width_of(layout->result->bytes, line));
}

static void write_gap(Layout *layout) {
    const Cursor *cursor = &layout->cursor;
    if (cursor->previous.kind == TOKEN_END) {
        start_line(layout, 0);
    } else if (cursor->token.starts_line) {
        layout->broken_at = 0;
        start_line(layout, line_ends_before(layout));
    } else if (adds_break(layout)) {
        start_line(layout, 1);
    } else {
        text_repeat(layout->result, " ",
                    is_line_comment(cursor) ? gap_before_comment(layout) : gap_before(cursor));
    }
}

void ltlf_format_text(const Spec *spec, Text *result) {
    const char *text = source_text(spec->source);
    Layout layout = {.spec = spec, .result = result, .cursor.spec = spec};
    Cursor *cursor = &layout.cursor;
    cursor->lexer = lexer_of(text, 0, source_length(spec->source));
    for (cursor_advance(cursor); cursor->token.kind != TOKEN_END; cursor_advance(cursor)) {
        write_gap(&layout);
        spell(spec->source, cursor->token, result);
        if (cursor->token.kind == TOKEN_OPEN)
            VEC_PUSH(&layout.opener_indents, layout.indent);
        else if (cursor->token.kind == TOKEN_CLOSE && layout.opener_indents.count)
            layout.opener_indents.count--;
    }
    if (cursor->previous.kind != TOKEN_END)
        text_append(result, source_line_ending(spec->source));
    VEC_FREE(&layout.opener_indents);
}
