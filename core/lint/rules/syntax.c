#include "core/lint/fixes/replacement.h"
#include "core/lint/rules/definitions.h"

static Finding *report_error(Lint *lint, const SyntaxError *error) {
    Finding *finding = lint_report(lint, error->span, "%s", error->message);
    if (error->help)
        finding->help = lint_format(lint, "%s", error->help);
    if (error->replacement)
        lint_offer_replacement(lint, finding, error->span, error->replacement);
    return finding;
}

// The file still means what it says, so this does not fail the check.
static void report_unknown_rule(Lint *lint, const Ignore *ignore) {
    Finding *finding =
        *ignore->rule
            ? lint_report(lint, ignore->rule_span,
                          "expected a rule's name, found `%.60s`; it silences nothing",
                          ignore->rule)
            : lint_report(lint, ignore->rule_span,
                          "expected the names of the rules to ignore; this silences nothing");
    finding->severity = SEVERITY_INFO;
    const char *nearest = *ignore->rule ? rule_nearest(ignore->rule) : NULL;
    finding->help = nearest ? lint_format(lint, "did you mean `%s`?", nearest)
                            : "`ltlf-lint explain` lists the rules";
    if (nearest)
        lint_offer_replacement(lint, finding, ignore->rule_span, nearest);
}

static void check(Lint *lint) {
    const Spec *spec = lint->spec;
    if (spec->refusal)
        lint_report(lint, (Span){0, 0}, "%s", spec->refusal);
    VEC_FOR_EACH (error, &spec->errors)
        report_error(lint, error);
    VEC_FOR_EACH (slip, &spec->slips)
        report_error(lint, slip)->severity = SEVERITY_INFO;
    RuleId known;
    VEC_FOR_EACH (ignore, &spec->ignores)
        if (!rule_find(ignore->rule, &known))
            report_unknown_rule(lint, ignore);
}

const Rule RULE_DEFINITION_SYNTAX = {
    .name = "syntax",
    .severity = SEVERITY_ERROR,
    .stage = STAGE_SYNTAX,
    .summary = "A statement cannot be read.",
    .what = "Reports text that does not parse, an unknown template, a wrong number of arguments, a "
            "`let` that uses itself, and input past a limit. The statement is left out, with any "
            "that uses it, and the rest is still checked. An unknown rule or setting in an "
            "`ltlf-lint:` comment is "
            "reported too, as information.",
    .why = "A requirement that was not read constrains nothing, so the other findings cover only "
           "part of the specification.",
    .bad = "answered: G(request -> F reply\n",
    .repaired = "answered: G(request -> F reply)\n",
    .check = check,
};
