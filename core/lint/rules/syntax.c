#include "core/lint/fixes/replacement.h"
#include "core/lint/rules/definitions.h"
#include "core/model/format.h"

enum { MOST_EDITS_OFFERED = 20000 }; // Every error carries the whole rewrite.

static Finding *report_error(Lint *lint, const SyntaxError *error) {
    Finding *finding = lint_report(lint, error->span, "%s", error->message);
    if (error->help)
        finding->help = lint_format(lint, "%s", error->help);
    if (error->replacement)
        lint_offer_replacement(lint, finding, error->span, error->replacement);
    if (error->mending.title)
        lint_offer_edit(lint, finding, error->mending.title, error->mending.edit);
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

static bool rewriting_helps(const Lint *lint) {
    const Spec *spec = lint->spec;
    if (spec->rewrite.count == 0 ||
        (spec->rewrite.count == 1 && spec->errors.count == 1 && spec->errors.items[0].replacement))
        return false;
    Spec *rewritten =
        spec_read_edited(spec, spec->rewrite.items, spec->rewrite.count, lint->budget);
    bool helps = !rewritten->refusal && !rewritten->interrupted &&
                 rewritten->statements.count > spec->statements.count;
    spec_delete(rewritten);
    return helps;
}

static void offer_rewrite(Lint *lint, Finding *finding) {
    Fix *fix = finding_add_fix(
        finding, "Rewrite the whole file with operators such as `G`, `F` and `&`", false);
    VEC_FOR_EACH (edit, &lint->spec->rewrite)
        VEC_PUSH(&fix->edits, (Edit){edit->span, lint_format(lint, "%s", edit->text)});
}

static void check(Lint *lint) {
    const Spec *spec = lint->spec;
    if (spec->refusal)
        lint_report(lint, (Span){0, 0}, "%s", spec->refusal);
    bool rewrites = rewriting_helps(lint);
    VEC_FOR_EACH (error, &spec->errors) {
        Finding *finding = report_error(lint, error);
        if (rewrites &&
            (uint64_t)(error - spec->errors.items) * spec->rewrite.count < MOST_EDITS_OFFERED)
            offer_rewrite(lint, finding);
    }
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
    .what =
        "Reports text that does not parse, an unknown template, a wrong number of arguments, a "
        "number where a formula must stand or the reverse, a value that its enumeration lacks, a "
        "`let` that uses itself, and input past a limit. The statement is left out, with any "
        "that uses it, and the rest is still checked. An unknown rule or setting in an "
        "`ltlf-lint:` comment is reported too, as information.",
    .why = "A requirement that was not read constrains nothing, so the other findings cover only "
           "part of the specification.",
    .bad = "answered: G(request -> F reply\n",
    .repaired = "answered: G(request -> F reply)\n",
    .check = check,
};
