// What the operator, template or name under the cursor means, and then its whole constraint: in
// English, with a trace that triggers it and one that violates it.
#include "lsp/features/hover/hover.h"

#include "core/base/utf8.h"
#include "core/model/english/describe.h"
#include "lsp/features/cursor.h"
#include "lsp/features/features.h"
#include "lsp/features/hover/declarations.h"
#include "lsp/features/hover/reasons.h"
#include "lsp/features/mentions.h"
#include "lsp/features/templates.h"

enum { LONGEST_PASSAGE_BYTES = 4000 };

Text *hover_scratch(Hover *hover) {
    text_truncate(&hover->scratch, 0);
    return &hover->scratch;
}

const char *hover_shorten(Text *text) {
    if (text->length > LONGEST_PASSAGE_BYTES) {
        size_t end = LONGEST_PASSAGE_BYTES;
        while (utf8_continues(text->bytes[end]))
            end--;
        text_truncate(text, end);
        text_append(text, "…");
    }
    return text_string(text);
}

static void append_source(const Hover *hover, Span span, Text *text) {
    text_append_bytes(text, source_text(hover->spec->source) + span.start, span_length(span));
}

static void add_meaning(Hover *hover, const char *heading, const Statement *statement,
                        const Clause *clause) {
    Text *meaning = hover_scratch(hover);
    describe_meaning(hover->spec, clause ? clause->expr : statement->expr, meaning);
    if (clause && clause->conditions)
        text_append(meaning, clause->conditions);
    text_append_char(meaning, '.');
    markup_paragraph(&hover->markup, heading, hover_shorten(meaning));
}

// NULL unless the statement has exactly one.
static const Clause *only_clause(const Spec *spec, const Statement *statement) {
    const Clause *found = NULL;
    VEC_FOR_EACH (clause, &spec->clauses)
        if (spec->statements.items + clause->statement == statement) {
            if (found)
                return NULL;
            found = clause;
        }
    return found;
}

// Returns the span that it explained.
static Span add_statement(Hover *hover, const Statement *statement) {
    static const char *const headings[] = {
        [STATEMENT_CONSTRAINT] = "Constraint",
        [STATEMENT_ASSERT] = "Must follow",
        [STATEMENT_ALLOW] = "Must be possible",
        [STATEMENT_LET] = "Used on its own",
    };
    const Clause *only = only_clause(hover->spec, statement);
    const Clause *clause = only ? only : clause_at(hover->spec, hover->request->offset);
    bool is_constraint = statement->kind == STATEMENT_CONSTRAINT;
    const char *heading =
        is_constraint && statement->name ? statement->name : headings[statement->kind];
    markup_rule(&hover->markup);
    add_meaning(hover, heading, statement, clause);
    if (statement->keyword == KEYWORD_ASSUME || (clause && clause->is_assumption))
        markup_paragraph(&hover->markup, NULL,
                         "An assumption: the environment keeps to it, so inputs that break it "
                         "force no conflict.");
    hover_add_reasons(hover, clause ? clause->span : statement->span);
    if (clause && hover->request->check_is_stuck)
        markup_paragraph(&hover->markup, NULL, "Still checking, so there are no examples yet.");
    else if (clause && !hover_add_forcing_inputs(hover, clause))
        hover_add_examples(hover, clause);
    else if (!clause && is_constraint)
        markup_paragraph(&hover->markup, NULL, "Hover on one of its clauses for example traces.");
    else if (!clause)
        hover_add_counterexample(hover, statement);
    return clause && !only ? clause->span : statement->span;
}

static void add_template(Hover *hover, const Expr *expr) {
    Text call = {0};
    if (expr->times > 1)
        append_source(hover, expr->token, &call);
    else
        template_write_call(hover->spec, expr->called, false, &call);
    template_write_meaning(hover->spec, expr->called, expr->times, hover_scratch(hover));
    text_append_char(&hover->scratch, '.');
    markup_paragraph(&hover->markup, text_string(&call), hover->scratch.bytes);
    text_free(&call);
}

// Says whether the token has anything of its own to explain.
static bool add_token(Hover *hover, const Expr *expr) {
    const Spec *spec = hover->spec;
    if (expr->kind == EXPR_TEMPLATE) {
        add_template(hover, expr);
    } else if (expr->kind == EXPR_OPERATOR || expr->kind == EXPR_CONSTANT) {
        append_source(hover, expr->token, hover_scratch(hover));
        markup_paragraph(&hover->markup, text_string(&hover->scratch), describe_operator(expr->op));
    } else if (expr->kind == EXPR_COMPARISON || expr->kind == EXPR_MEMBERSHIP) {
        describe_comparison(spec, expr, false, hover_scratch(hover));
        text_append_char(&hover->scratch, '.');
        markup_paragraph(&hover->markup, "Holds where", hover_shorten(&hover->scratch));
    } else if (expr->kind == EXPR_ABBREVIATION &&
               spec->symbols.items[expr->symbol].statement < spec->statements.count) {
        uint32_t statement = spec->symbols.items[expr->symbol].statement;
        append_source(hover, spec->statements.items[statement].span, hover_scratch(hover));
        markup_block(&hover->markup, "ltlf", hover_shorten(&hover->scratch));
    }
    return hover->markup.text.length > 0;
}

// In `a & b & c` the node's token is only the first `&`.
static bool find_token(const Hover *hover, const Expr *expr, Span *token) {
    const char *text = source_text(hover->spec->source);
    uint32_t offset = hover->request->offset;
    *token = expr->token;
    if (span_holds(*token, offset))
        return true;
    *token = (Span){offset, offset + 1};
    return expr->kind == EXPR_OPERATOR && hover->spec->format == FORMAT_LTLF &&
           (text[offset] == '&' || text[offset] == '|');
}

static bool add_name(Hover *hover, Span *token) {
    Mentions mentions = mentions_collect(hover->spec);
    const Occurrence *mention = mention_at(&mentions, hover->request->offset);
    bool explained = mention && span_holds(mention->span, hover->request->offset) &&
                     hover_add_symbol(hover, mention);
    if (explained)
        *token = mention->span;
    VEC_FREE(&mentions);
    return explained;
}

// A `const`, or a `let` of a number, has no meaning as a sentence.
static bool is_formula(const Spec *spec, const Expr *expr) {
    while (expr && expr->kind == EXPR_ABBREVIATION) {
        uint32_t statement = spec->symbols.items[expr->symbol].statement;
        expr = statement < spec->statements.count ? spec->statements.items[statement].expr : NULL;
    }
    return expr && expr->kind < EXPR_NUMBER;
}

// Returns the span that it explained.
static Span add_whole(Hover *hover, const Statement *statement, bool on_token) {
    if (statement->expr &&
        (statement->kind != STATEMENT_LET || is_formula(hover->spec, statement->expr)))
        return add_statement(hover, statement);
    if (statement->kind == STATEMENT_SCENARIO)
        hover_add_scenario(hover, statement);
    else if (!on_token && statement->keyword != KEYWORD_LET)
        hover_add_declaration(hover, statement);
    return statement->span;
}

cJSON *answer_hover(Request *request) {
    if (comment_at(request->spec, request->offset + 1))
        return NULL;
    const Statement *statement = statement_at(request->spec, request->offset);
    Hover hover = {request, request->spec, .markup.markdown = request->client->markdown_hover};
    const Expr *expr = statement ? expr_at(statement->expr, request->offset) : NULL;
    Span span = {0, 0};
    bool on_token = add_name(&hover, &span) ||
                    (expr && find_token(&hover, expr, &span) && add_token(&hover, expr));
    if (statement) {
        Span explained = add_whole(&hover, statement, on_token);
        span = on_token ? span : explained;
    }
    text_free(&hover.scratch);
    if (hover.markup.text.length == 0)
        return NULL;
    cJSON *result = json_object_of("contents", markup_take(&hover.markup));
    json_add(result, "range", snapshot_range(request->snapshot, span));
    return result;
}
