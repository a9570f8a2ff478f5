#include "core/lint/rules/definitions.h"
#include "core/lint/semantic.h"
#include "core/model/directives.h"

static void report(Lint *lint, uint32_t index) {
    const Clause *clause = &lint->spec->clauses.items[index];
    Finding *finding = lint_report(
        lint, clause->span, "%s only looks back, but is read at the first step, which has no past",
        lint_name_clause(lint, index));
    finding->label = "says nothing about any later step";
    finding->help =
        "put it in `G(...)` if it must hold at every step; if the file is meant at the last step, "
        "as in FRET and Plan4Past, add `# ltlf-lint: read-at last` or use `--read-at last`";
    Span outer = clause->expr->outer;
    bool enclosed = outer.start < clause->span.start;
    Fix *fix = finding_add_fix(finding, "Require it at every step, with `G(...)`", false);
    VEC_PUSH(&fix->edits, (Edit){{outer.start, outer.start}, enclosed ? "G" : "G("});
    if (!enclosed)
        VEC_PUSH(&fix->edits, (Edit){{outer.end, outer.end}, ")"});
    lint_offer_edit(lint, finding, "Read the whole file at the last step",
                    directive_insertion(lint->spec, "read-at last", &lint->report->arena));
    lint_offer_edit(lint, finding, "Keep reading the file at the first step",
                    directive_insertion(lint->spec, "read-at first", &lint->report->arena));
}

static void check(Lint *lint) {
    for (uint32_t i = 0; i < lint->spec->clauses.count; i++)
        if (spec_doubts_start(lint->spec, i))
            report(lint, i);
}

const Rule RULE_DEFINITION_PAST_AT_START = {
    .name = "past-at-start",
    .severity = SEVERITY_WARNING,
    .stage = STAGE_SYNTAX,
    .doubts_reading = true,
    .summary = "A clause only looks back, but is read at the first step.",
    .what = "Reports a clause with a past operator and no future one, unless `read-at` is set. "
            "With `read-at last` each clause is read at the last step instead. While it is not "
            "set, `--fix` deletes no clause from such a file.",
    .why = "At the first step there is no past, so `H p` says only `p`. FRET, Plan4Past and "
           "LTLf2DFA mean such formulas at the last step, where they speak of the whole trace.",
    .bad = "paid_first: H(ship -> O pay)\n",
    .repaired = "# ltlf-lint: read-at last\npaid_first: H(ship -> O pay)\n",
    .check = check,
};
