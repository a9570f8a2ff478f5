#include "core/lint/fixes/setting.h"

#include "core/model/directives.h"

void lint_offer_setting(Lint *lint, Finding *finding, const char *title, const char *setting) {
    Fix *fix = finding_add_fix(finding, title, false);
    VEC_PUSH(&fix->edits, directive_insertion(lint->spec, setting, &lint->report->arena));
}
