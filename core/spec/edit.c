#include "core/spec/edit.h"

#include "core/spec/declare/declare.h"
#include "core/spec/ltlf/ltlf.h"

void edits_apply(const Source *source, const Edit *edits, uint32_t count, Text *result) {
    const char *text = source_text(source);
    uint32_t copied = 0;
    for (uint32_t i = 0; i < count; i++) {
        text_append_bytes(result, text + copied, edits[i].span.start - copied);
        text_append(result, edits[i].text);
        copied = edits[i].span.end;
    }
    text_append_bytes(result, text + copied, source_length(source) - copied);
}

bool spec_delete_clauses(const Spec *spec, const uint32_t *clauses, uint32_t count, Arena *arena,
                         EditVec *edits) {
    if (spec->format != FORMAT_LTLF)
        return declare_delete_clauses(spec, clauses, count, arena, edits);
    ltlf_delete_clauses(spec, clauses, count, arena, edits);
    return true;
}
