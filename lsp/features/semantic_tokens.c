// Colours that depend on meaning: what kind of name a word is, and which letters are operators.

#include "core/base/sort.h"
#include "core/formats/ltlf/syntax/token.h"
#include "core/model/scenario.h"
#include "core/model/text/characters.h"
#include "lsp/features/features.h"
#include "lsp/features/mentions.h"

typedef struct {
    Span span;
    TokenType type;
    uint32_t modifiers;
} SemanticToken;

typedef struct {
    const Request *request;
    const char *text;
    Vec(SemanticToken) tokens;
} Colouring;

static void add(Colouring *colouring, Span span, TokenType type, uint32_t modifiers) {
    const Client *client = colouring->request->client;
    if (span_length(span) && client->token_types >> type & 1)
        VEC_PUSH(&colouring->tokens,
                 (SemanticToken){span, type, modifiers & client->token_modifiers});
}

// Bounds may name constants, which have their own colour.
static Span without_bounds(const Colouring *colouring, Span token) {
    const char *open = memchr(colouring->text + token.start, '[', span_length(token));
    if (open && open > colouring->text + token.start && open[1] != '!')
        token.end = (uint32_t)(open - colouring->text);
    return token;
}

static void add_operator(Colouring *colouring, Span token) {
    if (is_word_byte(colouring->text[token.start]))
        add(colouring, without_bounds(colouring, token), SEMANTIC_KEYWORD, 0);
    else if (colouring->request->spec->format == FORMAT_LTLF)
        add(colouring, without_bounds(colouring, token), SEMANTIC_OPERATOR, 0);
}

static void add_expr(Colouring *colouring, const Expr *expr) {
    switch (expr->kind) {
    case EXPR_TEMPLATE:
        add(colouring, expr->token, SEMANTIC_FUNCTION, 1u << MODIFIER_DEFAULT_LIBRARY);
        break;
    case EXPR_FUNCTION: add(colouring, expr->token, SEMANTIC_FUNCTION, 0); break;
    case EXPR_CONSTANT: add(colouring, expr->token, SEMANTIC_KEYWORD, 0); break;
    case EXPR_NUMBER: add(colouring, expr->token, SEMANTIC_NUMBER, 0); break;
    case EXPR_OPERATOR:
    case EXPR_COMPARISON:
    case EXPR_MEMBERSHIP:
    case EXPR_ARITHMETIC: add_operator(colouring, expr->token); break;
    default: break; // A name, which is among the mentions.
    }
    for (uint32_t index = 0; index < expr->count; index++)
        add_expr(colouring, expr->operands[index]);
}

// Its names are among the mentions.
static void add_steps(Colouring *colouring, Span steps) {
    Lexer lexer = lexer_of(colouring->text, steps.start, steps.end);
    for (Token token; (token = token_next(&lexer)).kind != TOKEN_END;) {
        Number number;
        if (number_parse(colouring->text + token.span.start, span_length(token.span), &number))
            add(colouring, token.span, SEMANTIC_NUMBER, 0);
        else if (token.kind == TOKEN_CONSTANT)
            add(colouring, token.span, SEMANTIC_KEYWORD, 0);
        else if (token.kind == TOKEN_BINARY || token.kind == TOKEN_UNARY)
            add(colouring, token.span, SEMANTIC_OPERATOR, 0);
    }
}

static void add_statement(Colouring *colouring, const Statement *statement) {
    Span keyword = {statement->span.start, statement->span.start};
    while ((statement->keyword || statement->kind != STATEMENT_CONSTRAINT) &&
           is_letter(colouring->text[keyword.end]))
        keyword.end++;
    add(colouring, keyword, SEMANTIC_KEYWORD, 0);
    if (statement->name && statement->kind != STATEMENT_LET)
        add(colouring, statement->name_span, SEMANTIC_PROPERTY, 1u << MODIFIER_DECLARATION);
    if (statement->expr)
        add_expr(colouring, statement->expr);
    else if (statement->kind == STATEMENT_SCENARIO)
        add_steps(colouring, spec_scenario(colouring->request->spec, statement)->span);
}

static void add_mentions(Colouring *colouring, const Spec *spec) {
    static const TokenType types[] = {
        [SYMBOL_ATOM] = SEMANTIC_VARIABLE,     [SYMBOL_ACTIVITY] = SEMANTIC_ENUM_MEMBER,
        [SYMBOL_LET] = SEMANTIC_MACRO,         [SYMBOL_PARAMETER] = SEMANTIC_PARAMETER,
        [SYMBOL_VARIABLE] = SEMANTIC_VARIABLE, [SYMBOL_CONSTANT] = SEMANTIC_VARIABLE,
        [SYMBOL_VALUE] = SEMANTIC_ENUM_MEMBER,
    };
    Mentions mentions = mentions_collect(spec);
    VEC_FOR_EACH (mention, &mentions) {
        SymbolKind kind = spec->symbols.items[mention->symbol].kind;
        add(colouring, mention->span, types[kind],
            (uint32_t)mention->declares << MODIFIER_DECLARATION |
                (uint32_t)(kind == SYMBOL_CONSTANT) << MODIFIER_READONLY);
    }
    VEC_FREE(&mentions);
}

static int compare_tokens(const void *left, const void *right) {
    const SemanticToken *first = left, *second = right;
    if (first->span.start != second->span.start)
        return first->span.start < second->span.start ? -1 : 1;
    return (int)first->type - (int)second->type;
}

// Not every client takes a token of several lines, so it is sent line by line.
static void encode_token(const Colouring *colouring, SemanticToken token, Point *previous,
                         Text *data) {
    const Positions *positions = &colouring->request->snapshot->positions;
    for (uint32_t from = token.span.start, to = from; from < token.span.end; from = ++to) {
        while (to < token.span.end && !is_line_end(colouring->text[to]))
            to++;
        if (to == from)
            continue;
        Point start = positions_point(positions, from), end = positions_point(positions, to);
        text_format(data, "%s%u,%u,%u,%u,%u", data->length > 1 ? "," : "",
                    start.line - previous->line,
                    start.column - (start.line == previous->line ? previous->column : 0),
                    end.column - start.column, token.type, token.modifiers);
        *previous = start;
    }
}

static cJSON *encode(const Colouring *colouring, Span wanted) {
    Text data = {0};
    Point previous = {0, 0};
    uint32_t covered = 0;
    text_append_char(&data, '[');
    VEC_FOR_EACH (token, &colouring->tokens) {
        if (token->span.start < covered)
            continue;
        covered = token->span.end;
        if (token->span.end > wanted.start && token->span.start < wanted.end)
            encode_token(colouring, *token, &previous, &data);
    }
    text_append_char(&data, ']');
    cJSON *result = json_object_of("data", cJSON_CreateRaw(data.bytes));
    text_free(&data);
    return result;
}

static cJSON *tokens_within(const Request *request, Span wanted) {
    const Spec *spec = request->spec;
    Colouring colouring = {.request = request, .text = source_text(spec->source)};
    if (!spec_is_written_by_hand(spec))
        return encode(&colouring, wanted);
    VEC_FOR_EACH (statement, &spec->statements)
        add_statement(&colouring, statement);
    VEC_FOR_EACH (comment, &spec->comments)
        add(&colouring, *comment, SEMANTIC_COMMENT, 0);
    add_mentions(&colouring, spec);
    VEC_SORT(&colouring.tokens, compare_tokens);
    cJSON *result = encode(&colouring, wanted);
    VEC_FREE(&colouring.tokens);
    return result;
}

cJSON *answer_semantic_tokens(Request *request) {
    return tokens_within(request, (Span){0, source_length(request->spec->source)});
}

cJSON *answer_semantic_tokens_in_range(Request *request) {
    Span wanted;
    return request_span(request, &wanted) ? tokens_within(request, wanted) : NULL;
}
