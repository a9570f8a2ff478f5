#include "core/lint/explain/finite_end.h"

#include "core/lint/semantic.h"
#include "core/lint/variant.h"
#include "core/solver/unrolling/lasso.h"

enum { MOST_TRIED = 16, MOST_OFFERED = 3 };

void conflict_explain_endless(Lint *lint, Finding *conflict) {
    FormulaVec members = spec_clause_formulas(lint->spec, &conflict->core);
    Lasso lasso = lasso_find(lint->formulas, &lint->spec->alphabet, &members, lint->budget);
    VEC_FREE(&members);
    if (!lasso.trace)
        return;
    conflict->trace = lasso.trace;
    conflict->loop_start = lasso.loop_start;
    conflict->trace_caption = "an endless trace that would satisfy it";
    VEC_PUSH(&conflict->notes, "this is a conflict only because every trace must end: "
                               "a trace that repeats for ever would satisfy it");
}

typedef struct {
    Lint *lint;
    Finding *conflict;
    bool *premises; // The peaceful clauses, and the conflict's members but the one being changed.
    uint32_t clause;
    ExprPath path;
    uint32_t tried, offered;
} Weakening;

static void offer(Weakening *weakening, Span token) {
    Lint *lint = weakening->lint;
    const char *name = lint_name_clause(lint, weakening->clause);
    Position place = source_position(lint->spec->source, token.start);
    const char *title = lint_format(lint, "Use the weak next `N` in %s (line %u, column %u)", name,
                                    place.line, place.column);
    Fix *fix = finding_add_fix(weakening->conflict, title, false);
    spec_weaken_nexts(lint->spec, &token, 1, &fix->edits);
    if (weakening->offered++ == 0)
        weakening->conflict->help = lint_format(
            lint, "%s demands a next step; with the weak next `N` in %s, the conflict is gone",
            lint_quote_span(lint, token), name);
}

static void try_weak_next(Weakening *weakening, const Expr *next) {
    Lint *lint = weakening->lint;
    weakening->tried++;
    Formula weak = formula_unary(lint->formulas, OP_WEAK_NEXT, next->operands[0]->formula);
    Formula changed = variant_with(lint->formulas, &weakening->path, weak);
    Budget share;
    budget_start_share(&share, lint->budget, 0.1);
    if (oracle_decide(lint->oracle, weakening->premises, changed, &share).answer == ANSWER_SAT)
        offer(weakening, next->token);
}

static void visit(Weakening *weakening, const Expr *expr) {
    if (expr->kind != EXPR_OPERATOR || weakening->tried == MOST_TRIED ||
        weakening->offered == MOST_OFFERED)
        return;
    if (expr->op == OP_NEXT)
        try_weak_next(weakening, expr);
    for (uint32_t i = 0; i < expr->count; i++) {
        VEC_PUSH(&weakening->path, (ExprStep){expr, i});
        visit(weakening, expr->operands[i]);
        weakening->path.count--;
    }
}

void conflict_offer_weak_next(Lint *lint, Finding *conflict, const bool *peaceful) {
    const Spec *spec = lint->spec;

    Weakening weakening = {.lint = lint, .conflict = conflict};
    weakening.premises = duplicate_bytes(peaceful, spec->clauses.count);
    VEC_FOR_EACH (clause, &conflict->core)
        weakening.premises[*clause] = true;
    VEC_FOR_EACH (clause, &conflict->core) {
        weakening.clause = *clause;
        weakening.premises[*clause] = false;
        visit(&weakening, spec->clauses.items[*clause].expr);
        weakening.premises[*clause] = true;
    }
    free(weakening.premises);
    VEC_FREE(&weakening.path);
}
