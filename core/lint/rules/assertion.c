#include "core/lint/rules/definitions.h"
#include "core/lint/semantic.h"

static const char *name_of(Lint *lint, const Statement *statement) {
    return lint_quote_span(lint, statement->name ? statement->name_span : statement->expr->span);
}

// The trace that would settle it may need values that the unknown terms cannot have.
static void report_unchecked(Lint *lint, const Statement *statement, const char *claim) {
    Finding *finding =
        lint_report(lint, statement->expr->span,
                    "%s was not shown to %s, as it may depend on values that are not decided",
                    name_of(lint, statement), claim);
    finding_mark_unchecked(finding);
    finding->label = "neither proven nor refuted";
}

static void check_assert(Lint *lint, const Statement *statement) {
    // A statement that could not be read might be the one that rules the counterexample out.
    if (lint->spec->errors.count)
        return;
    Formula violated =
        lint_negate(lint, spec_anchor(lint->spec, lint->formulas, statement->expr->formula));
    Ruling ruling = lint_decide(lint, ALL_CLAUSES, violated);
    if (ruling.answer != ANSWER_SAT)
        return;
    if (statement->has_unknowns || lint->report->partly_checked) {
        report_unchecked(lint, statement, "follow");
        return;
    }
    Finding *finding =
        lint_report(lint, statement->expr->span, "%s does not follow from the constraints",
                    name_of(lint, statement));
    finding->label = "some trace satisfies every constraint and violates this";
    finding->help = "add a constraint that rules the counterexample out, or weaken the assertion";
    finding->trace = oracle_present(lint->oracle, ALL_CLAUSES, violated, ruling.witness);
    finding->trace_caption = "a counterexample";
}

static void check_allow(Lint *lint, const Statement *statement) {
    Formula goal = spec_anchor(lint->spec, lint->formulas, statement->expr->formula);
    Ruling ruling = lint_explain(lint, ALL_CLAUSES, goal);
    if (ruling.answer == ANSWER_SAT && statement->has_unknowns)
        report_unchecked(lint, statement, "be possible");
    if (ruling.answer != ANSWER_UNSAT)
        return;
    bool by_itself = ruling.core.count == 0;
    Finding *finding =
        lint_report(lint, statement->expr->span, "%s is impossible%s%s", name_of(lint, statement),
                    by_itself ? " by itself" : ", because of ",
                    lint_name_clauses(lint, &ruling.core, NO_INDEX, "and"));
    finding->label = "true in no trace that satisfies the specification";
    finding->help = by_itself ? "check it for a slip"
                              : lint_format(lint, "to allow it, weaken %s",
                                            lint_name_clauses(lint, &ruling.core, NO_INDEX, "or"));
    lint_attach_core(lint, finding, ruling);
    lint_explain_grounds(lint, finding, goal);
}

static void check(Lint *lint) {
    const Spec *spec = lint->spec;
    for (uint32_t i = 0; i < spec->statements.count; i++) {
        const Statement *statement = &spec->statements.items[i];
        if (!statement_is_claim(statement))
            continue;
        if (!lint_proceed(lint, i, spec->statements.count))
            return;
        lint_take_up(lint, statement->name ? statement->name_span : statement->expr->span,
                     NO_INDEX);
        if (statement->kind == STATEMENT_ASSERT)
            check_assert(lint, statement);
        else
            check_allow(lint, statement);
    }
}

const Rule RULE_DEFINITION_ASSERTION = {
    .name = "assertion",
    .severity = SEVERITY_ERROR,
    .stage = STAGE_MEANING,
    .summary = "An `assert` does not follow, or an `allow` is impossible.",
    .what = "Reports an `assert` that some trace of the specification violates, with that trace, "
            "and an `allow` that no trace satisfies, with the clauses that rule it out.",
    .why = "They are the specification's tests: `assert` catches constraints that are too weak, "
           "and `allow` catches constraints that are too strong.",
    .bad = "answered: G(request -> F grant)\n"
           "assert no_gifts: F grant -> F request\n",
    .repaired = "answered: G(request -> F grant)\n"
                "earned:   !grant W request\n"
                "assert no_gifts: F grant -> F request\n",
    .check = check,
};
