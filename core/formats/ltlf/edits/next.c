// Edits that touch the next operators, whose meaning depends on each other.
#include "core/formats/ltlf/edits/edits.h"
#include "core/model/text/spans.h"

// With the blanks that a word such as `GX` then needs.
static Edit spelled_weak(const Spec *spec, Span token) {
    const char *text = source_text(spec->source);
    bool after_letter = token.start > 0 && strchr("FGX", text[token.start - 1]);
    bool before_word = text[token.end] && !strchr(" \t\r\n(!~", text[token.end]);
    static const char *const spellings[2][2] = {{"N", "N "}, {" N", " N "}};
    return (Edit){token, spellings[after_letter][before_word]};
}

static bool removes_last_strong_next(const Spec *spec, const EditVec *edits, uint32_t first) {
    if (spec->options.next != NEXT_AUTO || spec->weak_nexts.count == 0)
        return false;
    uint32_t removed = 0;
    for (uint32_t i = first; i < edits->count; i++)
        removed += SPANS_BEFORE(&spec->strong_nexts, edits->items[i].span.end) -
                   SPANS_BEFORE(&spec->strong_nexts, edits->items[i].span.start);
    return removed == spec->strong_nexts.count;
}

void ltlf_keep_next_reading(const Spec *spec, EditVec *edits, uint32_t first) {
    if (!removes_last_strong_next(spec, edits, first))
        return;
    EditVec given = {0};
    VEC_APPEND(&given, edits->items + first, edits->count - first);
    edits->count = first;
    const Span *next = spec->weak_nexts.items, *end = next + spec->weak_nexts.count;
    VEC_FOR_EACH (edit, &given) {
        for (; next < end && next->start < edit->span.end; next++)
            if (next->start < edit->span.start)
                VEC_PUSH(edits, spelled_weak(spec, *next));
        VEC_PUSH(edits, *edit);
    }
    for (; next < end; next++)
        VEC_PUSH(edits, spelled_weak(spec, *next));
    VEC_FREE(&given);
}

void ltlf_weaken_nexts(const Spec *spec, const Span *tokens, uint32_t count, EditVec *edits) {
    uint32_t first = edits->count;
    for (uint32_t i = 0; i < count; i++)
        VEC_PUSH(edits, spelled_weak(spec, tokens[i]));
    ltlf_keep_next_reading(spec, edits, first);
}
