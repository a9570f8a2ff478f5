// Findings that hold only because traces end, the classic surprise of this logic.
#include "core/lint/explain/grounds.h"
#include "core/lint/semantic.h"
#include "core/solver/unrolling/lasso.h"

enum { MOST_ROUNDS = 4 };

static Lasso find_with_values(Lint *lint, const FormulaVec *formulas) {
    Theory *theory = lint->oracle->theory;
    FormulaVec all = {0};
    Lasso lasso = {0};
    for (uint32_t round = 0; round < MOST_ROUNDS; round++) {
        VEC_ASSIGN(&all, formulas);
        VEC_APPEND(&all, theory_invariants(theory)->items, theory_invariants(theory)->count);
        lasso = lasso_find(lint->formulas, &lint->spec->alphabet, &all, lint->budget);
        if (!lasso.trace || theory_check(theory, lasso.trace, lint->budget) == ANSWER_SAT)
            break;
        trace_delete(lasso.trace);
        lasso.trace = NULL;
    }
    if (lasso.trace)
        theory_choose_values(theory, lasso.trace, NULL);
    VEC_FREE(&all);
    return lasso;
}

static const char *deed_of(RuleId rule) {
    switch (rule) {
    case RULE_UNSATISFIABLE: return NULL;
    case RULE_ASSERTION: return "show it";
    case RULE_DEAD_ACTIVITY: return "contain it";
    case RULE_VACUOUS: return "set it off";
    case RULE_INEFFECTIVE: return "need that part";
    default: return "violate it";
    }
}

void finding_explain_endless(Lint *lint, Finding *finding, const FormulaVec *formulas) {
    VEC_FOR_EACH (clause, &finding->core)
        if (clause_is_partly_checked(&lint->spec->clauses.items[*clause]))
            return; // The endless trace would be a guess.
    Lasso lasso = lint->oracle->theory
                      ? find_with_values(lint, formulas)
                      : lasso_find(lint->formulas, &lint->spec->alphabet, formulas, lint->budget);
    if (!lasso.trace)
        return;
    const char *members = lint_name_clauses(lint, &finding->core, NO_INDEX, "and"),
               *deed = deed_of(lint->rule);
    const char *ability = lint_format(lint, "%s%s%s%s", *members ? "satisfy " : "", members,
                                      !*members || !deed ? "" : ", and ", deed ? deed : "");
    finding->trace = lasso.trace;
    finding->loop_start = lasso.loop_start;
    finding->trace_caption = "such an endless trace";
    VEC_PUSH(&finding->notes,
             lint_format(lint,
                         "this %s only because every trace must end: an endless trace could %s",
                         deed ? "is so" : "is a conflict", ability));
}
