#include "core/lint/rules/definitions.h"
#include "core/lint/semantic.h"

static void report(Lint *lint, uint32_t clause, Ruling ruling) {
    Finding *finding =
        lint_report(lint, lint->spec->clauses.items[clause].span,
                    "%s says nothing: every trace satisfies it", lint_name_clause(lint, clause));
    finding->label = "always true";
    finding->help = "check it for a slip, such as a repeated name or a missing `!`";
    if (ruling.needs_alphabet) {
        finding->message =
            lint_format(lint, "%s%s", finding->message, describe_alphabet(lint->spec));
        finding->help = "it can be deleted, unless something else was meant";
    }
    finding->needs_alphabet = ruling.needs_alphabet;
    lint_explain_grounds(lint, finding,
                         lint_negate(lint, lint->spec->clauses.items[clause].formula));
    // Usually a slip that hides a real requirement, which deleting it unasked would bury.
    lint_offer_deletion(lint, finding, clause, false);
}

static void check(Lint *lint) {
    const Spec *spec = lint->spec;
    for (uint32_t i = 0; i < spec->clauses.count && lint_proceed(lint, i, spec->clauses.count);
         i++) {
        const Clause *clause = &spec->clauses.items[i];
        if (clause->weakened)
            continue;
        lint_take_up(lint, clause->span, i);
        Ruling ruling = lint_explain_alone(lint, lint_negate(lint, clause->formula));
        if (ruling.answer == ANSWER_SAT)
            continue;
        lint->statuses[i] = ruling.answer == ANSWER_UNSAT ? CLAUSE_TAUTOLOGY : CLAUSE_UNDECIDED;
        if (ruling.answer == ANSWER_UNSAT && clause->expr->kind != EXPR_CONSTANT)
            report(lint, i, ruling);
    }
}

const Rule RULE_DEFINITION_TAUTOLOGY = {
    .name = "tautology",
    .severity = SEVERITY_WARNING,
    .stage = STAGE_MEANING,
    .summary = "A clause holds on every trace.",
    .what = "Reports a clause that every trace satisfies, whatever the other clauses say. A bare "
            "`true` is left alone.",
    .why = "Such a clause forbids nothing, so the requirement that it was meant to state is "
           "missing from the specification.",
    .bad = "answered: G(request -> F request)\n",
    .repaired = "answered: G(request -> F reply)\n",
    .check = check,
};
