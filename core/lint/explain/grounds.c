#include "core/lint/explain/grounds.h"

void finding_explain_grounds(Lint *lint, Finding *finding, Formula goal) {
    if (lint->grounds_explained[lint->rule]++ >= MOST_GROUNDS_EXPLAINED)
        return;
    FormulaVec formulas = spec_clause_formulas(lint->spec, &finding->core);
    VEC_PUSH(&formulas, goal);
    finding_explain_domains(lint, finding, &formulas);
    // A mined model has hundreds of these, and nobody takes a case to go on for ever.
    if (lint->rule != RULE_REDUNDANT || !spec_is_declare(lint->spec))
        finding_explain_endless(lint, finding, &formulas);
    VEC_FREE(&formulas);
}
