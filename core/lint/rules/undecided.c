#include "core/base/utf8.h"
#include "core/lint/rules/definitions.h"
#include "core/oracle/oracle.h"

// The first line stands for the whole file, up to a length that an editor can underline.
static Span start_of_file(const Spec *spec) {
    enum { LONGEST = 80 };
    Span span = source_line_span(spec->source, 1);
    if (span_length(span) > LONGEST) {
        span.end = span.start + LONGEST;
        while (span.end > span.start && utf8_continues(source_text(spec->source)[span.end]))
            span.end--;
    }
    return span;
}

static const char *name_unfinished_rules(Lint *lint) {
    uint32_t count = 0, named = 0;
    for (RuleId rule = 0; rule < RULE_COUNT; rule++)
        count += lint->cut_short[rule];
    Text names = {0};
    for (RuleId rule = 0; rule < RULE_COUNT; rule++) {
        if (lint->cut_short[rule]) {
            text_separate(&names, named++, count, "and");
            text_format(&names, "`%s`", rule_get(rule)->name);
        }
    }
    return text_move_to(&names, &lint->report->arena);
}

static void check(Lint *lint) {
    if (lint->report->complete)
        return;
    Span span = start_of_file(lint->spec);
    const char *cause =
        budget_exhausted(lint->budget) ? "time ran out" : "the solver ran out of time or memory";
    Finding *finding;
    if (lint->oracle && lint->oracle->unverified) {
        finding = lint_report(lint, span, "a proof did not pass verification, and was withheld");
        finding->help = "this is a fault in ltlf-lint; please report it with this file";
        return;
    }
    if (lint->report->verdict == VERDICT_UNKNOWN) {
        finding = lint_report(lint, span,
                              "%s before it was decided whether the constraints can hold together",
                              cause);
    } else {
        finding = lint_report(lint, span, "%s, so there may be more findings of %s", cause,
                              name_unfinished_rules(lint));
        finding->severity = SEVERITY_INFO;
    }
    finding->help = "allow more time with `--timeout`, or use smaller bounds and counts";
}

const Rule RULE_DEFINITION_UNDECIDED = {
    .name = "undecided",
    .severity = SEVERITY_WARNING,
    .stage = STAGE_SUMMARY,
    .summary = "The check ran out of time or memory.",
    .what = "Reports a file whose check did not finish. It is a warning if satisfiability is still "
            "open, and information, naming the rules, if only later rules were cut short. What was "
            "reported is certain all the same.",
    .why = "No finding is a guess, and silence must mean that there is nothing to find.",
    .bad = "# The shortest trace has more than two million steps.\n"
           "let wait(p) = X[100000] X[100000] X[100000] p\n"
           "wait(wait(wait(wait(wait(wait(wait(done)))))))\n",
    .repaired = "F done\n",
    .check = check,
};
