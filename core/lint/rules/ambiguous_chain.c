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

static void search(Lint *lint, const Expr *expr, bool is_link) {
    const Expr *link = next_link(expr);
    if (link && !is_link)
        report(lint, expr);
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
        "parentheses out.",
    .why = "Some tools group such a chain to the left or reject it, and `(a -> b) -> c` is another "
           "requirement than `a -> (b -> c)`.",
    .bad = "guarded: G(armed -> motion -> F siren)\n",
    .repaired = "guarded: G(armed -> (motion -> F siren))\n",
    .check = check,
};
