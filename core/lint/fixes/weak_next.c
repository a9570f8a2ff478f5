#include "core/lint/fixes/weak_next.h"

#include "core/lint/semantic.h"
#include "core/lint/variant.h"
#include "core/model/format.h"

enum { MOST_TRIED = 16, MOST_OFFERED = 3 };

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

static Formula with_weak_next(Weakening *weakening, Formula operand) {
    Lint *lint = weakening->lint;
    return variant_with(lint->spec, lint->formulas, &weakening->path,
                        formula_unary(lint->formulas, OP_WEAK_NEXT, operand));
}

// Unless the conflict comes from traces ending, N may only push its trigger to the last step. That
// is no repair, so some trace must then still need N's operand.
static void try_weak_next(Weakening *weakening, const Expr *next) {
    Lint *lint = weakening->lint;
    weakening->tried++;
    Formula goal = with_weak_next(weakening, next->operands[0]->formula);
    if (!weakening->conflict->trace)
        goal = formula_binary(lint->formulas, OP_AND, goal,
                              lint_negate(lint, with_weak_next(weakening, FORMULA_FALSE)));
    Budget share;
    budget_start_share(&share, lint->budget, 0.1);
    if (oracle_decide(lint->oracle, weakening->premises, goal, &share).answer == ANSWER_SAT)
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

    if (!spec->notation->weaken_nexts)
        return;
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
