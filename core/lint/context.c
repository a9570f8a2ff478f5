#include "core/lint/context.h"

#include "core/lint/silence.h"
#include "core/model/english/describe.h"
#include "core/model/text/characters.h"

const char *lint_format(Lint *lint, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *string = arena_vformat(&lint->report->arena, format, arguments);
    va_end(arguments);
    return string;
}

const char *lint_quote_name(Lint *lint, const char *name) {
    Text text = {0};
    describe_name(name, &text);
    return text_move_to(&text, &lint->report->arena);
}

const char *lint_quote_span(Lint *lint, Span span) {
    Text text = {0};
    describe_span(lint->spec, span, &text);
    return text_move_to(&text, &lint->report->arena);
}

Finding *lint_report(Lint *lint, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Finding finding = {.rule = lint->rule,
                       .severity = rule_get(lint->rule)->severity,
                       .span = span,
                       .message =
                           join_lines(arena_vformat(&lint->report->arena, format, arguments)),
                       .loop_start = NO_INDEX};
    va_end(arguments);
    VEC_PUSH(&lint->report->findings, finding);
    return &VEC_LAST(&lint->report->findings);
}

Fix *finding_add_fix(Finding *finding, const char *title, bool keeps_meaning) {
    VEC_PUSH(&finding->fixes,
             (Fix){.title = title, .keeps_meaning = keeps_meaning, .deleted_clause = NO_INDEX});
    return &VEC_LAST(&finding->fixes);
}

void lint_offer_edit(Lint *lint, Finding *finding, const char *title, Edit edit) {
    Fix *fix = finding_add_fix(finding, lint_format(lint, "%s", title), false);
    VEC_PUSH(&fix->edits, (Edit){edit.span, lint_format(lint, "%s", edit.text)});
}

void finding_mark_unchecked(Finding *finding) {
    finding->rule = RULE_UNCHECKED_CONDITION;
    finding->severity = rule_get(finding->rule)->severity;
}

bool lint_proceed(Lint *lint, uint32_t done, uint32_t total) {
    if (lint->observer && lint->observer->progress)
        lint->observer->progress(lint->observer->context, lint->rule, done, total);
    if (!budget_exhausted(lint->budget))
        return true;
    lint->cut_short[lint->rule] = lint->open_elsewhere[lint->rule] = true;
    return false;
}

bool lint_enabled(const Lint *lint, RuleId rule) {
    return lint->options->severities[rule] != SEVERITY_OFF;
}

bool lint_visible(const Lint *lint, Span span) {
    return lint_enabled(lint, lint->rule) && !silence_covers(lint->silence, lint->rule, span.start);
}
