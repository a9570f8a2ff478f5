#include "core/lint/fixes/replacement.h"

void lint_offer_replacement(Lint *lint, Finding *finding, Span span, const char *text) {
    const char *title = lint_format(lint, "Change to %s", lint_quote_name(lint, text));
    Edit edit = {span, lint_format(lint, "%s", text)};
    Fix *fix = finding_add_fix(finding, title, false);
    VEC_PUSH(&fix->edits, edit);
}
