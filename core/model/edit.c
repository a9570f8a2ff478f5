#include "core/model/edit.h"

#include "core/model/format.h"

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
    return spec->notation->delete_clauses &&
           spec->notation->delete_clauses(spec, clauses, count, arena, edits);
}

void spec_delete_statement(const Spec *spec, uint32_t statement, Arena *arena, EditVec *edits) {
    spec->notation->delete_statement(spec, statement, arena, edits);
}

void spec_delete_declared_name(const Spec *spec, uint32_t occurrence, Arena *arena,
                               EditVec *edits) {
    spec->notation->delete_declared_name(spec, occurrence, arena, edits);
}

void spec_weaken_nexts(const Spec *spec, const Span *tokens, uint32_t count, EditVec *edits) {
    spec->notation->weaken_nexts(spec, tokens, count, edits);
}

bool spec_append_scenario(const Spec *spec, NewScenario scenario, Arena *arena, Edit *edit) {
    return spec->notation->append_scenario &&
           spec->notation->append_scenario(spec, scenario, arena, edit);
}
