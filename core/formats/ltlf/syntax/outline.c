#include "core/formats/ltlf/syntax/outline.h"

#include "core/base/limits.h"
#include "core/model/vocabulary.h"

enum { TOKENS_BETWEEN_BUDGET_CHECKS = 1 << 14 };

// An open parenthesis joins lines only if it is closed later. So every place where a statement
// could end is cut at once, and a closing parenthesis takes back the cuts since its partner.
typedef struct {
    Outline outline;
    IndexVec counts_at_open; // How many statements there were at each open parenthesis.
    bool in_scenario;        // Then a line that starts with a step goes on with it.
} Cutter;

// A label or a keyword, which no formula can hold.
static bool begins_statement(Token token, Lexer rest) {
    return token_can_label(rest.text, token) &&
           (token_is_colon(token_peek(rest)) || keyword_of(token, rest));
}

static bool joins_lines(Token token) {
    return token.kind == TOKEN_BINARY || token.kind == TOKEN_COMMA || token_is_colon(token);
}

static bool is_cut_before(Cutter *cutter, Token previous, Token token, Lexer rest) {
    bool after_end = previous.kind == TOKEN_END || previous.kind == TOKEN_SEMICOLON;
    if (!after_end && !token.starts_line)
        return false;
    if (begins_statement(token, rest)) {
        cutter->counts_at_open.count = 0;
        return true;
    }
    // A parenthesis that lacks its partner still shows that two lines belong together.
    bool joined =
        joins_lines(previous) || previous.kind == TOKEN_OPEN || previous.kind == TOKEN_OPEN_SET ||
        token.kind == TOKEN_CLOSE_SET || joins_lines(token) || token.kind == TOKEN_CLOSE ||
        token.kind == TOKEN_SEMICOLON || (cutter->in_scenario && token.kind == TOKEN_OPEN_SET);
    return after_end || !joined;
}

static void add_token(Cutter *cutter, Token token, bool cut) {
    Outline *outline = &cutter->outline;
    if (cut)
        VEC_PUSH(&outline->starts, outline->tokens.count);
    if (token.kind == TOKEN_OPEN)
        VEC_PUSH(&cutter->counts_at_open, outline->starts.count);
    else if (token.kind == TOKEN_CLOSE && cutter->counts_at_open.count)
        outline->starts.count = VEC_POP(&cutter->counts_at_open);
    VEC_PUSH(&outline->tokens, token);
}

static void record_comments(SpecBuilder *builder, Lexer lexer) {
    for (Token token; (token = token_next_or_comment(&lexer)).kind == TOKEN_COMMENT;)
        builder_comment(builder, token.span);
}

Outline outline_read(SpecBuilder *builder, const Budget *budget) {
    Cutter cutter = {0};
    Lexer lexer = lexer_of(builder->text, 0, source_length(builder->spec->source));
    Token previous = {.kind = TOKEN_END};
    for (uint32_t count = 1;; count++) {
        Token token = token_next(&lexer);
        if (token.after_comment)
            record_comments(builder, lexer_of(lexer.text, previous.span.end, token.span.start));
        if (token.kind == TOKEN_END)
            break;
        cutter.outline.too_many_tokens = count > LIMIT_TOKENS;
        if (count % TOKENS_BETWEEN_BUDGET_CHECKS == 0)
            builder->spec->interrupted = budget_exhausted(budget);
        if (cutter.outline.too_many_tokens || builder->spec->interrupted)
            break;
        bool cut = is_cut_before(&cutter, previous, token, lexer);
        if (cut)
            cutter.in_scenario = keyword_starts_scenario(keyword_of(token, lexer));
        add_token(&cutter, token, cut);
        if (token.kind == TOKEN_BOUNDS && lexer.text[token.span.start + 1] == '!')
            cutter.outline.has_strong_next = true;
        previous = token_with_bounds(previous, token);
    }
    VEC_FREE(&cutter.counts_at_open);
    return cutter.outline;
}

void outline_free(Outline *outline) {
    VEC_FREE(&outline->tokens);
    VEC_FREE(&outline->starts);
}

Tokens outline_statement(const Outline *outline, uint32_t index) {
    uint32_t first = outline->starts.items[index];
    uint32_t end = index + 1 < outline->starts.count ? outline->starts.items[index + 1]
                                                     : outline->tokens.count;
    return (Tokens){outline->tokens.items + first, end - first};
}

static uint32_t indentation(const Source *source, Token token) {
    Span line = source_line_span(source, source_line_of(source, token.span.start));
    return (uint32_t)strspn(source_text(source) + line.start, " \t");
}

bool outline_is_indented_under(const Source *source, Tokens statement, Tokens above) {
    Token first = statement.items[0];
    Lexer rest = lexer_of(source_text(source), first.span.end, source_length(source));
    return first.starts_line && above.items[above.count - 1].kind != TOKEN_SEMICOLON &&
           !begins_statement(first, rest) &&
           indentation(source, first) > indentation(source, above.items[0]);
}
