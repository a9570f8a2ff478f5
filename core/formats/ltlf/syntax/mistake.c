#include "core/formats/ltlf/syntax/mistake.h"

#include "core/base/limits.h"
#include "core/formats/ltlf/syntax/hint.h"
#include "core/formats/ltlf/syntax/mending.h"

// A parenthesis or an operator that still waits for its end.
typedef struct {
    TokenKind kind; // TOKEN_OPEN, or TOKEN_BINARY for an operator of either arity.
    Role precedence;
    bool is_list; // Of arguments, or of values in braces.
    bool is_set;
    uint32_t offset;
} Pending;

typedef struct {
    SpecBuilder *builder;
    Tokens statement;
    const Token *next, *end;
    Token previous, token;
    Vec(Pending) pending;
    uint32_t open_count;
    bool in_scenario;
} Inspection;

static Token peek(const Inspection *inspection) {
    uint32_t end = inspection->end[-1].span.end;
    return inspection->next < inspection->end ? *inspection->next
                                              : (Token){.span = {end, end}, .kind = TOKEN_END};
}

static void advance(Inspection *inspection) {
    inspection->previous = inspection->token;
    inspection->token = peek(inspection);
    inspection->next += inspection->next < inspection->end;
}

static Lexer rest_of(const Inspection *inspection) {
    return lexer_of(inspection->builder->text, inspection->token.span.end,
                    inspection->end[-1].span.end);
}

static bool take(Inspection *inspection, TokenKind kind) {
    if (inspection->token.kind != kind)
        return false;
    advance(inspection);
    return true;
}

// The checks below return true once they have reported a mistake.
static bool expected(Inspection *inspection, Expectation expectation) {
    hint_unexpected(inspection->builder, expectation, inspection->previous, inspection->token,
                    rest_of(inspection));
    return true;
}

static bool at_end(const Inspection *inspection) {
    return inspection->token.kind == TOKEN_END || inspection->token.kind == TOKEN_SEMICOLON;
}

static bool check_names(Inspection *inspection) {
    do {
        if (!take(inspection, TOKEN_NAME))
            return expected(inspection, EXPECT_NAME);
    } while (take(inspection, TOKEN_COMMA));
    return false;
}

static bool check_definition_head(Inspection *inspection) {
    if (!take(inspection, TOKEN_NAME))
        return expected(inspection, EXPECT_NAME);
    if (take(inspection, TOKEN_OPEN)) {
        if (check_names(inspection))
            return true;
        if (!take(inspection, TOKEN_CLOSE))
            return expected(inspection, EXPECT_PARAMETER_END);
    }
    if (inspection->token.kind != TOKEN_DEFINE &&
        !span_spells(inspection->builder->text, inspection->token.span, "="))
        return expected(inspection, EXPECT_EQUALS);
    advance(inspection);
    return false;
}

static bool check_domain(Inspection *inspection) {
    if (!take(inspection, TOKEN_COLON))
        return expected(inspection, EXPECT_COLON);
    if (take(inspection, TOKEN_OPEN_SET)) {
        do {
            if (!take(inspection, TOKEN_NAME) && !take(inspection, TOKEN_CONSTANT))
                return expected(inspection, EXPECT_NAME);
        } while (take(inspection, TOKEN_COMMA));
        if (!take(inspection, TOKEN_CLOSE_SET))
            return expected(inspection, EXPECT_VALUE_END);
    } else if (!take(inspection, TOKEN_NAME) && !take(inspection, TOKEN_RANGE) &&
               !take(inspection, TOKEN_CONSTANT)) {
        return expected(inspection, EXPECT_DOMAIN);
    }
    return !at_end(inspection) && expected(inspection, EXPECT_DOMAIN_END);
}

void mistake_report_nesting(SpecBuilder *builder, Span span) {
    builder_error(builder, span, "this formula is nested deeper than the limit of %d levels",
                  LIMIT_NESTING);
}

static bool check_nesting(Inspection *inspection) {
    if (inspection->open_count <= LIMIT_NESTING &&
        inspection->pending.count - inspection->open_count <= LIMIT_NESTING)
        return false;
    mistake_report_nesting(inspection->builder, inspection->token.span);
    return true;
}

static void open_parenthesis(Inspection *inspection) {
    Pending open = {.kind = TOKEN_OPEN,
                    .is_list = inspection->previous.kind == TOKEN_NAME ||
                               inspection->token.kind == TOKEN_OPEN_SET,
                    .is_set = inspection->token.kind == TOKEN_OPEN_SET,
                    .offset = inspection->token.span.start};
    VEC_PUSH(&inspection->pending, open);
    inspection->open_count++;
}

// Forgets the operators that have all their operands once one of this precedence follows.
static void complete_operators(Inspection *inspection, Role loosest) {
    while (inspection->pending.count && VEC_LAST(&inspection->pending).kind != TOKEN_OPEN &&
           VEC_LAST(&inspection->pending).precedence >= loosest)
        inspection->pending.count--;
}

static void add_operator(Inspection *inspection) {
    Token token = inspection->token;
    Role precedence = ROLE_PREFIX;
    if (token.kind == TOKEN_BINARY) {
        precedence = token.role;
        bool groups_right = token.op != OP_AND && token.op != OP_OR && token.op != OP_ATOM;
        complete_operators(inspection, precedence + groups_right);
    }
    VEC_PUSH(&inspection->pending, (Pending){.kind = TOKEN_BINARY, .precedence = precedence});
}

static bool check_at_operand(Inspection *inspection) {
    Token token = inspection->token, previous = inspection->previous;
    bool after_modality = previous.kind != TOKEN_BOUNDS &&
                          (previous.role == ROLE_PREFIX || previous.role == ROLE_INFIX);
    if (token.kind == (previous.role == ROLE_MEMBER ? TOKEN_OPEN_SET : TOKEN_OPEN))
        open_parenthesis(inspection);
    else if (token.kind == TOKEN_UNARY && !token.foreign)
        add_operator(inspection);
    else if (token.kind != TOKEN_NAME && token.kind != TOKEN_CONSTANT &&
             !(token.kind == TOKEN_BOUNDS && after_modality))
        return expected(inspection, previous.role >= ROLE_RELATION ? EXPECT_TERM
                                    : inspection->in_scenario      ? EXPECT_ENTRY
                                                                   : EXPECT_FORMULA);
    return false;
}

static bool report_unclosed(Inspection *inspection, Pending open) {
    SyntaxError *error =
        builder_error(inspection->builder, (Span){open.offset, open.offset + 1},
                      "expected a `%s` to close this `%s` before the statement ends",
                      open.is_set ? "}" : ")", open.is_set ? "{" : "(");
    Text signs = {0};
    for (uint32_t i = inspection->pending.count; i--;)
        if (inspection->pending.items[i].kind == TOKEN_OPEN)
            text_append_char(&signs, inspection->pending.items[i].is_set ? '}' : ')');
    mending_close(inspection->builder, error, inspection->statement, text_string(&signs));
    text_free(&signs);
    return true;
}

static bool check_after_operand(Inspection *inspection) {
    Token token = inspection->token;
    if ((token.kind == TOKEN_BINARY || token.role == ROLE_SUM) && !token.foreign) {
        add_operator(inspection);
        return false;
    }
    if (token.kind == TOKEN_OPEN && inspection->previous.kind == TOKEN_NAME) {
        open_parenthesis(inspection);
        return false;
    }
    complete_operators(inspection, ROLE_IFF);
    if (!inspection->pending.count)
        return expected(inspection, EXPECT_OPERATOR_OR_END);
    Pending open = VEC_LAST(&inspection->pending);
    if (token.kind == (open.is_set ? TOKEN_CLOSE_SET : TOKEN_CLOSE)) {
        inspection->pending.count--;
        inspection->open_count--;
    } else if (token.kind == TOKEN_END ||
               (at_end(inspection) && peek(inspection).kind == TOKEN_END)) {
        return report_unclosed(inspection, open);
    } else if (token.kind != TOKEN_COMMA || !open.is_list) {
        return expected(inspection, open.is_set    ? (inspection->in_scenario ? EXPECT_ENTRY_END
                                                                              : EXPECT_VALUE_END)
                                    : open.is_list ? EXPECT_ARGUMENT_END
                                                   : EXPECT_OPERATOR_OR_CLOSE);
    }
    return false;
}

// Goes to the end of the statement, or past the brace that closes one which is already open.
static bool check_formula(Inspection *inspection) {
    bool after_operand = false, in_braces = inspection->open_count;
    while (!(after_operand && (in_braces || at_end(inspection)) && inspection->open_count == 0)) {
        if ((after_operand ? check_after_operand(inspection) : check_at_operand(inspection)) ||
            check_nesting(inspection))
            return true;
        after_operand = token_ends_operand(inspection->token.kind);
        advance(inspection);
    }
    return false;
}

static bool check_step(Inspection *inspection) {
    bool is_empty = peek(inspection).kind == TOKEN_CLOSE_SET;
    if (!is_empty)
        open_parenthesis(inspection);
    advance(inspection);
    if (!take(inspection, TOKEN_CLOSE_SET) && check_formula(inspection))
        return true;
    if (!span_spells(inspection->builder->text, inspection->token.span, "*"))
        return false;
    advance(inspection);
    return !take(inspection, TOKEN_NAME) && !take(inspection, TOKEN_CONSTANT) &&
           expected(inspection, EXPECT_TIMES);
}

static bool check_steps(Inspection *inspection) {
    inspection->in_scenario = true;
    do {
        if (inspection->token.kind != TOKEN_OPEN_SET)
            return expected(inspection, EXPECT_STEP);
        if (check_step(inspection))
            return true;
    } while (!at_end(inspection));
    return false;
}

static bool check_statement(Inspection *inspection) {
    Keyword keyword = keyword_of(inspection->token, rest_of(inspection));
    if (keyword)
        advance(inspection);
    if (keyword == KEYWORD_VAR)
        return check_names(inspection) || check_domain(inspection);
    if (keyword_lists_names(keyword))
        return check_names(inspection) ||
               (!at_end(inspection) && expected(inspection, EXPECT_COMMA));
    if (keyword_defines(keyword))
        return check_definition_head(inspection) || check_formula(inspection);
    if (token_can_label(inspection->builder->text, inspection->token) &&
        token_is_colon(peek(inspection))) {
        advance(inspection);
        advance(inspection);
    }
    return keyword_starts_scenario(keyword) ? check_steps(inspection) : check_formula(inspection);
}

bool mistake_report(SpecBuilder *builder, Tokens statement) {
    Inspection inspection = {.builder = builder,
                             .statement = statement,
                             .next = statement.items,
                             .end = statement.items + statement.count};
    advance(&inspection);
    bool found = check_statement(&inspection);
    if (found)
        mending_quote_name(builder, &VEC_LAST(&builder->spec->errors), statement);
    VEC_FREE(&inspection.pending);
    return found;
}
