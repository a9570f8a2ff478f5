#include "core/lint/rules/definitions.h"
#include "core/model/vocabulary.h"

static bool groups_right(const Expr *expr) {
    return expr->kind == EXPR_OPERATOR && expr->count == 2 && expr->op != OP_AND &&
           expr->op != OP_OR && expr->op != OP_XOR;
}

// The right operand, if only the grouping rule makes it one.
static const Expr *next_link(const Expr *expr) {
    if (!groups_right(expr))
        return NULL;
    const Expr *right = expr->operands[1];
    bool is_link = groups_right(right) && right->outer.start == right->span.start &&
                   op_role(right->op) == op_role(expr->op);
    return is_link ? right : NULL;
}

static void report(Lint *lint, const Expr *chain) {
    Finding *finding =
        lint_report(lint, chain->span, "%s groups to the right here, but not in every tool",
                    lint_quote_span(lint, chain->span));
    finding->label = lint_format(lint, "read as `a %s (b %s c)`", op_spelling(chain->op),
                                 op_spelling(next_link(chain)->op));
    finding->help = "add parentheses to say which grouping is meant";
    Fix *fix = finding_add_fix(finding, "Add parentheses", true);
    Text closers = {0};
    for (const Expr *link = next_link(chain); link; link = next_link(link)) {
        VEC_PUSH(&fix->edits, (Edit){{link->span.start, link->span.start}, "("});
        text_append_char(&closers, ')');
    }
    Edit close = {{chain->span.end, chain->span.end}, text_move_to(&closers, &lint->report->arena)};
    VEC_PUSH(&fix->edits, close);
}

static bool mentions(const Expr *term, uint32_t symbol) {
    bool found = term->symbol == symbol;
    for (uint32_t i = 0; i < term->count && !found; i++)
        found = mentions(term->operands[i], symbol);
    return found;
}

// In `X n = n + 1`, the writer means the next value of n.
static bool seems_to_span_steps(const Expr *expr) {
    if (expr->kind != EXPR_OPERATOR || (expr->op != OP_NEXT && expr->op != OP_WEAK_NEXT &&
                                        expr->op != OP_YESTERDAY && expr->op != OP_WEAK_YESTERDAY))
        return false;
    const Expr *operand = expr->operands[0];
    return operand->kind == EXPR_COMPARISON && operand->outer.start == operand->span.start &&
           operand->operands[0]->kind == EXPR_VALUE &&
           mentions(operand->operands[1], operand->operands[0]->symbol);
}

static void report_step(Lint *lint, const Expr *next) {
    Span comparison = next->operands[0]->span;
    Finding *finding = lint_report(
        lint, next->span, "%s applies to all of %s, whose sides are both about one step",
        lint_quote_span(lint, next->token), lint_quote_span(lint, comparison));
    finding->label = "relates no step to another";
    finding->help = "name the values, as in `x = 1 -> X x = 2`, or write `next(x)`, which is only "
                    "partly checked";
    Fix *fix = finding_add_fix(finding, "Add parentheses", false);
    VEC_PUSH(&fix->edits, (Edit){{comparison.start, comparison.start}, "("});
    VEC_PUSH(&fix->edits, (Edit){{comparison.end, comparison.end}, ")"});
}

static void search(Lint *lint, const Expr *expr, bool is_link) {
    const Expr *link = next_link(expr);
    if (link && !is_link)
        report(lint, expr);
    if (seems_to_span_steps(expr))
        report_step(lint, expr);
    for (uint32_t i = 0; i < expr->count; i++)
        search(lint, expr->operands[i], link && i == 1);
}

static void check(Lint *lint) {
    if (lint->spec->format != FORMAT_LTLF)
        return;
    VEC_FOR_EACH (statement, &lint->spec->statements)
        if (statement->expr)
            search(lint, statement->expr, false);
}

const Rule RULE_DEFINITION_AMBIGUOUS_CHAIN = {
    .name = "ambiguous-chain",
    .severity = SEVERITY_INFO,
    .stage = STAGE_SYNTAX,
    .summary = "A chain of operators has no parentheses, and tools group it differently.",
    .what =
        "Reports `a -> b -> c`, `a <-> b <-> c` and chains of binary temporal operators such as "
        "`a U b U c`. They are read as `a -> (b -> c)` and so on. `--fix` writes those "
        "parentheses out. Also reports `X n = n + 1`, which is `X (n = n + 1)`.",
    .why = "Some tools group such a chain to the left or reject it, and `(a -> b) -> c` is another "
           "requirement than `a -> (b -> c)`.",
    .bad = "guarded: G(armed -> motion -> F siren)\n",
    .repaired = "guarded: G(armed -> (motion -> F siren))\n",
    .check = check,
};
