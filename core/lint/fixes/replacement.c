#include "core/lint/fixes/replacement.h"

void lint_offer_replacement(Lint *lint, Finding *finding, Span span, const char *text) {
    const char *title = lint_format(lint, "Change to %s", lint_quote_name(lint, text));
    lint_offer_edit(lint, finding, title, (Edit){span, text});
}
