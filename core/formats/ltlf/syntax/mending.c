#include "core/formats/ltlf/syntax/mending.h"

#include "core/formats/ltlf/ltlf.h"
#include "core/formats/ltlf/syntax/hint.h"

enum { LONGEST_NAME = 200 }; // In bytes.

void mending_close(SpecBuilder *builder, SyntaxError *error, Tokens statement, const char *signs) {
    const Token *last = &statement.items[statement.count - 1];
    uint32_t end = last[last->kind == TOKEN_SEMICOLON ? -1 : 0].span.end;
    signs = builder_format(builder, "%s", signs);
    error->mending =
        (Offer){builder_format(builder, "Add `%.20s` at the end", signs), {{end, end}, signs}};
}

// The colon that ends a name which starts at `first`, on its line. NULL if what precedes it looks
// more like a formula or a step, as when a line break is missing or the colon is inside brackets.
static const Token *find_colon(const Token *first, const Token *end) {
    bool has_parenthesis = false, has_connective = false;
    int32_t depth = 0;
    for (const Token *token = first; token < end && (token == first || !token->starts_line);
         token++) {
        if (token_is_colon(*token))
            return token > first && depth <= 0 && !(has_parenthesis && has_connective) ? token
                                                                                       : NULL;
        if ((token->after_comment && token > first) || token->kind == TOKEN_OPEN_SET)
            break;
        depth += (token->kind == TOKEN_OPEN) - (token->kind == TOKEN_CLOSE);
        has_parenthesis |= token->kind == TOKEN_OPEN;
        has_connective |= token->kind == TOKEN_BINARY && token->role <= ROLE_AND;
    }
    return NULL;
}

// `asert safe: ...` and `vra x: int` have a slip in their keyword instead.
static bool starts_with_misspelt_keyword(const char *text, const SyntaxError *error, Token first) {
    Keyword nearest = hint_nearest_keyword(text, first.span);
    return nearest && error->replacement && strcmp(error->replacement, keyword_name(nearest)) == 0;
}

void mending_quote_name(SpecBuilder *builder, SyntaxError *error, Tokens statement) {
    const char *text = builder->text;
    const Token *first = statement.items, *end = first + statement.count;
    Keyword keyword = keyword_of(*first, lexer_of(text, first->span.end, end[-1].span.end));
    if (keyword_lists_names(keyword) || keyword_defines(keyword) ||
        starts_with_misspelt_keyword(text, error, *first))
        return;
    first += keyword != KEYWORD_NONE;
    const Token *colon = find_colon(first, end);
    if (!colon || error->span.start > colon->span.start ||
        (colon == first + 1 && token_can_label(text, *first)))
        return;
    Span name = {first->span.start, colon[-1].span.end}, inside = name;
    if (span_length(name) > LONGEST_NAME || memchr(text + name.start, '"', span_length(name)))
        return;
    if (span_length(name) > 2 && text[name.start] == '\'' && text[name.end - 1] == '\'')
        inside = (Span){name.start + 1, name.end - 1};
    Text quoted = {0};
    ltlf_spell_name(arena_string(&builder->spec->arena, text + inside.start, span_length(inside)),
                    &quoted);
    const char *spelled = text_move_to(&quoted, &builder->spec->arena);
    if (!error->replacement)
        error->help = "a name with blanks or other signs goes in double quotes";
    error->mending = (Offer){builder_format(builder, "Name it `%s`", spelled), {name, spelled}};
}
