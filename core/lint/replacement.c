#include "core/lint/replacement.h"

#include "core/spec/describe.h"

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

void lint_offer_replacement(Lint *lint, Finding *finding, Span span, const char *text) {
    const char *title = lint_format(lint, "Change to %s", lint_quote_name(lint, text));
    Edit edit = {span, lint_format(lint, "%s", text)};
    Fix *fix = finding_add_fix(finding, title, false);
    VEC_PUSH(&fix->edits, edit);
}
