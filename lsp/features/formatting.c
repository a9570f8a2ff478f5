// The layout of `ltlf-lint fmt`. It has no options, so the client's are not read.
#include "core/model/format.h"
#include "lsp/features/edits.h"
#include "lsp/features/features.h"

cJSON *answer_formatting(Request *request) {
    Text text = {0};
    bool formatted = !request->snapshot->out_of_step && spec_format_text(request->spec, &text);
    cJSON *edits = formatted ? text_edits_towards(request, &text) : NULL;
    text_free(&text);
    return edits;
}
