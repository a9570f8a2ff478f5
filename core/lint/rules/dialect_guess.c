#include "core/lint/context.h"
#include "core/lint/rules/definitions.h"

static void check(Lint *lint) {
    VEC_FOR_EACH (guess, &lint->spec->guesses) {
        Finding *finding = lint_report(lint, guess->span, "%s", guess->message);
        finding->label = "the guess rests on this";
        finding->help = lint_format(lint, "%s", guess->help);
        for (size_t i = 0; i < COUNT_OF(guess->settlements) && guess->settlements[i].title; i++)
            lint_offer_edit(lint, finding, guess->settlements[i].title, guess->settlements[i].edit);
    }
}

const Rule RULE_DEFINITION_DIALECT_GUESS = {
    .name = "dialect-guess",
    .severity = SEVERITY_INFO,
    .stage = STAGE_SYNTAX,
    .doubts_reading = true,
    .summary = "What a .decl file means rests on a guess at its dialect.",
    .what = "Reports the line from which the dialect of a .decl file was guessed, wherever the "
            "other dialect would give a constraint another meaning. A comment `# ltlf-lint: "
            "dialect rum` or `alloy` settles it, as does the `dialect` setting.",
    .why = "The Alloy log generator writes the arguments of every Precedence the other way round "
           "than RuM and Declare4Py, so one line can reverse a whole model.",
    .bad = "Precedence[Order, Pay]\nAbsence[Pay, 2]\n",
    .repaired = "# ltlf-lint: dialect rum\nPrecedence[Order, Pay]\nAbsence[Pay, 2]\n",
    .extension = "decl",
    .check = check,
};
