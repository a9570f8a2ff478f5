#include "core/lint/context.h"
#include "core/lint/rules/definitions.h"
#include "core/model/english/describe.h"
#include "core/model/template.h"

static void report(Lint *lint, const Clause *clause) {
    Finding *finding;
    if (clause->formula == FORMULA_TRUE) {
        finding = lint_report(lint, clause->span,
                              "this constraint was not checked, as it depends on its conditions");
    } else {
        Expr kept = *clause->expr;
        kept.called = template_kept(kept.called);
        Text sentence = {0};
        describe_meaning(lint->spec, &kept, &sentence);
        finding = lint_report(lint, clause->span,
                              "this constraint has conditions, and was only checked as \"%s\"",
                              text_string(&sentence));
        text_free(&sentence);
    }
    finding->label = "data and time conditions are not evaluated";
    finding->help = "whatever is reported is certain, but a conflict that depends on conditions "
                    "is not found";
}

static void check(Lint *lint) {
    VEC_FOR_EACH (clause, &lint->spec->clauses)
        if (clause->weakened)
            report(lint, clause);
}

const Rule RULE_DEFINITION_UNCHECKED_CONDITION = {
    .name = "unchecked-condition",
    .severity = SEVERITY_INFO,
    .stage = STAGE_SYNTAX,
    .summary = "A Declare constraint has a data or time condition, and was only partly checked.",
    .what = "A constraint of a Declare model has an activation, correlation or time condition. "
            "Conditions are not evaluated, so the constraint is checked as a plain one that it "
            "implies, or left out where there is none.",
    .why = "Every finding on such a model is still certain, but some may be missing. The model can "
           "contradict itself through its conditions, and an example trace need not satisfy them. "
           "Where a condition tells two kinds of event apart, give each kind its own activity.",
    .bad = "Response[Claim, Review] |A.amount > 500 | |\n",
    .repaired = "Response[Large claim, Review] | | |\n",
    .extension = "decl",
    .check = check,
};
