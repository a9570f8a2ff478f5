#include "lsp/features/completion/context.h"

// Unlike keyword_of, it does not wait for an operand to follow.
static Keyword keyword_spelled_by(const char *text, Span word) {
    Keyword keyword = KEYWORD_COUNT - 1;
    while (keyword && !span_spells(text, word, keyword_name(keyword)))
        keyword--;
    return keyword;
}

static Place place_in_scenario(Token token) {
    if (token.kind == TOKEN_OPEN_SET || token.kind == TOKEN_COMMA)
        return PLACE_ENTRY;
    if (token_is_equals(token))
        return PLACE_VALUE;
    bool awaits_operand =
        token.kind == TOKEN_OPEN || (token.role >= ROLE_SUM && token.role <= ROLE_POWER);
    return awaits_operand ? PLACE_NUMBER : PLACE_OUTSIDE_STEP;
}

// `accept` may also be an atom, so what follows it tells.
static bool is_in_scenario(const Context *context, Token token) {
    return context->place >= PLACE_OUTSIDE_STEP ||
           (keyword_starts_scenario(context->keyword) && context->length == 1 &&
            (token.kind == TOKEN_OPEN_SET || token.kind == TOKEN_NAME));
}

static Place place_after(const Context *context, Token token, const char *text) {
    if (is_in_scenario(context, token))
        return place_in_scenario(token);
    bool in_list =
        token.kind == TOKEN_COMMA || token.kind == TOKEN_NAME || token.kind == TOKEN_CONSTANT;
    if (context->place == PLACE_DECLARED_NAME)
        return token.kind == TOKEN_COLON ? PLACE_DOMAIN
               : in_list                 ? PLACE_DECLARED_NAME
                                         : PLACE_FORMULA;
    if (context->place == PLACE_DOMAIN || context->place == PLACE_BOUND ||
        (context->place == PLACE_MEMBER && in_list))
        return context->place;
    if (token.kind == TOKEN_INVALID && span_spells(text, token.span, "["))
        return PLACE_BOUND;
    if (token.kind == TOKEN_OPEN_SET && context->last.role == ROLE_MEMBER)
        return PLACE_MEMBER;
    if (token.role == ROLE_RELATION && token.sign <= SIGN_UNEQUAL)
        return keyword_defines(context->keyword) ? PLACE_FORMULA : PLACE_EQUAL;
    return token.role >= ROLE_RELATION && token.role <= ROLE_POWER && token.role != ROLE_MEMBER
               ? PLACE_TERM
               : PLACE_FORMULA;
}

// What is still open at the end of a line goes on only after a comma or a brace.
static bool statement_ends_after(Token last) {
    return last.kind != TOKEN_COMMA && last.kind != TOKEN_OPEN_SET && last.kind != TOKEN_BINARY &&
           !token_is_colon(last);
}

Context context_at(const Completion *completion) {
    Context context = {0};
    Lexer lexer = lexer_of(completion->text, 0, completion->replaced.start);
    for (Token token; (token = token_next(&lexer)).kind != TOKEN_END; context.last = token) {
        bool starts = context.last.kind == TOKEN_SEMICOLON ||
                      (token.starts_line && statement_ends_after(context.last) &&
                       token.kind != TOKEN_OPEN_SET);
        if (starts || token.kind == TOKEN_SEMICOLON)
            context = (Context){.keyword = keyword_spelled_by(completion->text, token.span)};
        if (token.role == ROLE_RELATION || token.role == ROLE_MEMBER)
            context.subject = context.last;
        context.place = starts && keyword_lists_names(context.keyword)
                            ? PLACE_DECLARED_NAME
                            : place_after(&context, token, completion->text);
        if (token_is_equals(token) || token.kind == TOKEN_DEFINE)
            context.keyword = KEYWORD_NONE;
        context.length++;
    }
    bool on_new_line = context.last.span.end <= completion->before.start;
    return on_new_line && statement_ends_after(context.last) ? (Context){0} : context;
}
