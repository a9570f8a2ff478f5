#include "core/lint/rules/definitions.h"
#include "core/lint/semantic.h"

static void report(Lint *lint, uint32_t index, Ruling ruling) {
    const Spec *spec = lint->spec;
    const Clause *clause = &spec->clauses.items[index];
    Finding *finding =
        lint_report(lint, clause->span, "%s already follows from %s", lint_name_clause(lint, index),
                    lint_name_clauses(lint, &ruling.core, NO_INDEX, "and"));
    finding->label = "adds nothing";
    finding->help = "delete it, or check whether something else was meant";
    lint_attach_core(lint, finding, ruling);
    lint_explain_grounds(lint, finding, lint_negate(lint, clause->formula));
    lint_offer_deletion(lint, finding, index, true);
}

// From the last clause to the first, so that of two equivalent ones the later is reported. A
// reported clause is no premise for the rest, which is what lets all be deleted at once.
static void check(Lint *lint) {
    uint32_t count = lint->spec->clauses.count;
    bool *kept = allocate(count), *kept_assumptions = lint_assumptions(lint);
    for (uint32_t i = 0; i < count; i++) {
        kept[i] = lint->statuses[i] != CLAUSE_TAUTOLOGY;
        kept_assumptions[i] &= kept[i];
    }
    for (uint32_t i = count; i-- > 0 && lint_proceed(lint, count - 1 - i, count);) {
        const Clause *clause = &lint->spec->clauses.items[i];
        if (lint->statuses[i] != CLAUSE_PLAIN || clause->weakened)
            continue;
        lint_take_up(lint, clause->span, i);
        kept[i] = kept_assumptions[i] = false;
        Ruling ruling = lint_explain(lint, clause->is_assumption ? kept_assumptions : kept,
                                     lint_negate(lint, clause->formula));
        kept[i] = ruling.answer != ANSWER_UNSAT;
        kept_assumptions[i] = kept[i] && clause->is_assumption;
        if (ruling.answer == ANSWER_SAT)
            continue;
        lint->statuses[i] = ruling.answer == ANSWER_UNSAT ? CLAUSE_REDUNDANT : CLAUSE_UNDECIDED;
        if (ruling.answer == ANSWER_UNSAT)
            report(lint, i, ruling);
    }
    free(kept);
    free(kept_assumptions);
}

const Rule RULE_DEFINITION_REDUNDANT = {
    .name = "redundant",
    .severity = SEVERITY_INFO,
    .stage = STAGE_MEANING,
    .unnecessary = true,
    .summary = "The other clauses already imply a clause.",
    .what = "Reports a clause that follows from the others, with those that imply it. Of clauses "
            "that imply each other, the later one is reported. All reported clauses can be deleted "
            "together, and `--fix` does so. An assumption is redundant only because of other "
            "assumptions.",
    .why = "It makes the specification longer without changing it. Where it was meant to say "
           "something new, either it is too weak or another clause is too strong.",
    .bad = "prompt:   G(alarm -> X siren)\n"
           "eventual: G(alarm -> F siren)\n",
    .repaired = "prompt:   G(alarm -> X siren)\n",
    .check = check,
};
