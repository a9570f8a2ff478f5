#include "core/lint/rules/definitions.h"

static void offer_spelling_out(Lint *lint, Finding *finding) {
    const Spec *spec = lint->spec;
    // Not applied unasked: the tools that write X[!] do not read N.
    Fix *fix = finding_add_fix(finding, "Write every weak `X` as `N`", false);
    spec_weaken_nexts(spec, spec->weak_nexts.items, spec->weak_nexts.count, &fix->edits);
}

static void check(Lint *lint) {
    const Spec *spec = lint->spec;
    if (spec->weak_nexts.count == 0 || spec->interrupted)
        return;
    bool by_option = spec->options.next == NEXT_WEAK;
    Finding *finding = lint_report(
        lint, spec->weak_nexts.items[0], "a bare `X` is the weak next in this file, because %s",
        by_option ? "the `next` setting is `weak`" : "the file also has `X[!]`");
    finding->label = "true at the last step";
    finding->help = "write `N` for the weak next and `X[!]` for the strong one to leave no doubt";
    if (!by_option && spec->strong_nexts.count)
        VEC_PUSH(&finding->related, (Related){spec->strong_nexts.items[0], "the strong next"});
    offer_spelling_out(lint, finding);
}

const Rule RULE_DEFINITION_WEAK_NEXT = {
    .name = "weak-next",
    .severity = SEVERITY_INFO,
    .stage = STAGE_SYNTAX,
    .summary = "A bare `X` was read as the weak next.",
    .what = "Reported once, at the first bare `X`, in a file that contains `X[!]` or is checked "
            "with `--next weak`. There `X` is true at the last step, as in Spot, Lydia and TLSF. "
            "In every other file it is false there.",
    .why = "One `X[!]` changes the meaning of every bare `X` in its file, and the two readings "
           "disagree on whether a trace may end.",
    .bad = "started: X[!] running\n"
           "settles: G(running -> X !fault)\n",
    .repaired = "started: X[!] running\n"
                "settles: G(running -> N !fault)\n",
    .check = check,
};
