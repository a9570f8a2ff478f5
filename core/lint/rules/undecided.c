#include "core/base/utf8.h"
#include "core/lint/rules/definitions.h"
#include "core/lint/semantic.h"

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

static const char *const MORE_TIME =
    "allow more time with `--timeout`, or use smaller bounds and counts";

static const char *cause_of(const Lint *lint) {
    return budget_exhausted(lint->budget) || lint->postponed
               ? "time ran out"
               : "the solver ran out of time or memory";
}

static void report_subject(Lint *lint, Subject subject) {
    static const char *const DOUBTS[RULE_COUNT] = {
        [RULE_TAUTOLOGY] = "says anything",
        [RULE_DEAD_ACTIVITY] = "can happen",
        [RULE_VACUOUS] = "ever applies",
        [RULE_ASSERTION] = "is met",
        [RULE_SCENARIO] = "passes",
        [RULE_REDUNDANT] = "follows from the others",
        [RULE_INEFFECTIVE] = "needs all of its parts",
    };
    const char *name = subject.clause == NO_INDEX ? lint_quote_span(lint, subject.span)
                                                  : lint_name_clause(lint, subject.clause);
    Finding *finding =
        lint_report(lint, subject.span, "%s before `%s` could decide whether %s %s", cause_of(lint),
                    rule_get(subject.rule)->name, name, DOUBTS[subject.rule]);
    finding->severity = SEVERITY_INFO;
    finding->label = "too hard to check";
    finding->help = MORE_TIME;
}

// Those that left something open that no subject accounts for. Empty if there is none.
static const char *name_unfinished_rules(Lint *lint) {
    bool listed[RULE_COUNT] = {0}, unfinished[RULE_COUNT];
    VEC_FOR_EACH (subject, &lint->open)
        listed[subject->rule] = true;
    uint32_t count = 0, named = 0;
    for (RuleId rule = 0; rule < RULE_COUNT; rule++) {
        unfinished[rule] = lint->open_elsewhere[rule] || (lint->cut_short[rule] && !listed[rule]);
        count += unfinished[rule];
    }
    Text names = {0};
    for (RuleId rule = 0; rule < RULE_COUNT; rule++) {
        if (unfinished[rule]) {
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
    if (lint->oracle && lint->oracle->unverified) {
        lint_report(lint, span, "a proof did not pass verification, and was withheld")->help =
            "this is a fault in ltlf-lint; please report it with this file";
        return;
    }
    if (lint->report->verdict == VERDICT_UNKNOWN) {
        lint_report(lint, span,
                    "%s before it was decided whether the constraints can hold together",
                    cause_of(lint))
            ->help = MORE_TIME;
        return;
    }
    VEC_FOR_EACH (subject, &lint->open)
        report_subject(lint, *subject);
    const char *rules = name_unfinished_rules(lint);
    if (!*rules)
        return;
    Finding *finding =
        lint_report(lint, span, "%s, so there may be more findings of %s", cause_of(lint), rules);
    finding->severity = SEVERITY_INFO;
    finding->help = MORE_TIME;
}

const Rule RULE_DEFINITION_UNDECIDED = {
    .name = "undecided",
    .severity = SEVERITY_WARNING,
    .stage = STAGE_SUMMARY,
    .summary = "The check ran out of time or memory.",
    .what =
        "Reports a file whose check did not finish. It is a warning if satisfiability is still "
        "open. Otherwise it is information, at each clause that was too hard for a rule, or at the "
        "start of the file if there was no time to look at them all. What was "
        "reported is certain all the same.",
    .why = "No finding is a guess, and silence must mean that there is nothing to find.",
    .bad = "# The shortest trace has more than two million steps.\n"
           "let wait(p) = X[100000] X[100000] X[100000] p\n"
           "wait(wait(wait(wait(wait(wait(wait(done)))))))\n",
    .repaired = "F done\n",
    .check = check,
};
