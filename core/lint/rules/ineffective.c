#include "core/base/limits.h"
#include "core/lint/rules/definitions.h"
#include "core/lint/semantic.h"
#include "core/lint/variant.h"

typedef struct {
    Lint *lint;
    ExprPath path;
    const Expr *largest; // The largest part without effect so far; NULL if none.
    bool positive;       // Whether making that part false is what strengthens the clause.
    Formula goal;        // That the clause fails once that part is replaced.
} PartSearch;

static bool can_look_inside(const Expr *expr) {
    return expr->kind == EXPR_OPERATOR && expr->op != OP_IFF;
}

static bool is_constant(const Expr *expr) {
    while (expr->kind == EXPR_OPERATOR && expr->op == OP_NOT)
        expr = expr->operands[0];
    return expr->formula == FORMULA_TRUE || expr->formula == FORMULA_FALSE ||
           expr->kind == EXPR_CONSTANT;
}

// Each variant copies the operators above its part, and the solvers keep their own forms of it.
static bool too_many_variants(const Lint *lint) {
    enum { MOST_NODES = LIMIT_SOLVER_BYTES / 1024, MOST_OPERANDS = LIMIT_SOLVER_BYTES / 48 };
    const FormulaStore *now = lint->formulas, *before = lint->spec->formulas;
    return now->nodes.count - before->nodes.count > MOST_NODES ||
           now->operands.count - before->operands.count > MOST_OPERANDS;
}

// Whether the part is shown to matter. If a part matters then so does all that contains it, so most
// questions are about single names.
static bool has_effect(PartSearch *search, const Expr *part, bool positive) {
    Lint *lint = search->lint;
    bool matters = false;
    for (uint32_t i = 0; can_look_inside(part) && i < part->count; i++) {
        bool flips = part->op == OP_NOT || (part->op == OP_IMPLIES && i == 0);
        VEC_PUSH(&search->path, (ExprStep){part, i});
        matters |= has_effect(search, part->operands[i], positive != flips);
        search->path.count--;
    }
    if (matters || !search->path.count || is_constant(part))
        return matters;
    if (budget_exhausted(lint->budget) || too_many_variants(lint)) {
        lint->cut_short[lint->rule] = true;
        return true;
    }
    Formula stronger =
        variant_with(lint->formulas, &search->path, positive ? FORMULA_FALSE : FORMULA_TRUE);
    Formula goal = lint_negate(lint, stronger);
    if (lint_decide(lint, ALL_CLAUSES, goal).answer != ANSWER_UNSAT)
        return true;
    if (!search->largest || span_length(part->span) > span_length(search->largest->span)) {
        search->largest = part;
        search->positive = positive;
        search->goal = goal;
    }
    return false;
}

static void report(Lint *lint, uint32_t clause, const PartSearch *search) {
    Ruling ruling = lint_explain(lint, ALL_CLAUSES, search->goal);
    if (ruling.answer != ANSWER_UNSAT)
        return;
    const char *others = lint_name_clauses(lint, &ruling.core, clause, "and");
    Finding *finding =
        lint_report(lint, search->largest->span, "%s has no effect in %s%s%s",
                    lint_quote_span(lint, search->largest->span), lint_name_clause(lint, clause),
                    *others ? ", because of " : "", others);
    finding->label = search->positive ? "could be `false` without changing the specification"
                                      : "could be `true` without changing the specification";
    finding->help = *others ? "leave it out, or check whether those constraints are too strong"
                            : "leave it out, or check it for a slip";
    lint_attach_core(lint, finding, ruling);
}

static void check(Lint *lint) {
    const Spec *spec = lint->spec;
    if (spec->format != FORMAT_LTLF)
        return;
    for (uint32_t i = 0; i < spec->clauses.count && lint_proceed(lint, i, spec->clauses.count);
         i++) {
        if (lint->statuses[i] != CLAUSE_PLAIN)
            continue;
        PartSearch search = {.lint = lint};
        has_effect(&search, spec->clauses.items[i].expr, true);
        if (search.largest)
            report(lint, i, &search);
        VEC_FREE(&search.path);
    }
}

const Rule RULE_DEFINITION_INEFFECTIVE = {
    .name = "ineffective",
    .severity = SEVERITY_INFO,
    .stage = STAGE_MEANING,
    .unnecessary = true,
    .summary = "A part of a clause has no effect.",
    .what = "Reports the largest part of a clause that could be replaced by `true` or `false`, "
            "whichever makes the clause stronger, without changing the specification. It does not "
            "look inside `<->`, a template or a use of a `let`, and never reports a constant.",
    .why = "The clause seems to offer a choice or to have a condition, but the specification has "
           "already settled it.",
    .bad = "notified: G(fault -> F(email | page))\n"
           "no_pager: G !page\n",
    .repaired = "notified: G(fault -> F email)\n"
                "no_pager: G !page\n",
    .check = check,
};
