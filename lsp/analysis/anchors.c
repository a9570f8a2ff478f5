#include "lsp/analysis/anchors.h"

#include "core/base/sort.h"
#include "core/model/text/spans.h"
#include "lsp/analysis/digests.h"

static void add_anchor(AnchorVec *anchors, const Spec *spec, Span span, uint32_t clause,
                       uint64_t meaning) {
    uint64_t key = digest_bytes(meaning, source_text(spec->source) + span.start, span_length(span));
    VEC_PUSH(anchors, (Anchor){span, clause, key, NO_INDEX});
}

static AnchorVec find_anchors(const Spec *spec) {
    AnchorVec anchors = {0};
    Digests digests = digests_of(spec);
    uint64_t background = digests.background;
    for (uint32_t index = 0; index < spec->clauses.count; index++) {
        const Clause *clause = &spec->clauses.items[index];
        uint64_t meaning = digest_mix(digest_mix(background, digests.formulas[clause->formula]),
                                      digests.formulas[clause->trigger]);
        // Messages quote the constraint's name.
        meaning = digest_string(meaning, spec->statements.items[clause->statement].name);
        meaning = digest_mix(digest_mix(meaning, clause->weakened), clause->is_assumption);
        add_anchor(&anchors, spec, clause->span, index, digest_string(meaning, clause->caveat));
    }
    VEC_FOR_EACH (statement, &spec->statements)
        if (statement_is_claim(statement))
            add_anchor(&anchors, spec, statement->span, NO_INDEX,
                       digest_mix(background, digests.formulas[statement->expr->formula]));
        else if (statement->kind == STATEMENT_SCENARIO)
            add_anchor(&anchors, spec, statement->span, NO_INDEX, background);
    VEC_FOR_EACH (symbol, &spec->symbols)
        if (symbol->kind == SYMBOL_ACTIVITY && symbol->statement != NO_INDEX)
            add_anchor(&anchors, spec, symbol->span, NO_INDEX, background);
    free(digests.formulas);
    VEC_SORT(&anchors, spans_compare);
    return anchors;
}

// Gives each repeat of a key a key of its own, so that the second copy of a clause is matched with
// the second copy. Returns the index of the keys.
static HashIndex number_repeats(AnchorVec *anchors) {
    HashIndex index = {0};
    uint32_t *repeats = allocate_zeroed(anchors->count + 1, sizeof *repeats);
    for (uint32_t number = 0; number < anchors->count; number++) {
        uint64_t *key = &anchors->items[number].key;
        HashProbe probe = hash_index_probe(&index, (uint32_t)*key);
        for (uint32_t first; hash_index_next(&index, &probe, &first);)
            if (anchors->items[first].key == *key)
                *key = digest_mix(*key, ++repeats[first]);
        hash_index_add(&index, (uint32_t)*key, number);
    }
    free(repeats);
    return index;
}

Anchors anchors_match(const Spec *before, const Spec *after) {
    Anchors anchors = {find_anchors(before), find_anchors(after)};
    HashIndex index = number_repeats(&anchors.before);
    hash_index_free(&index);
    index = number_repeats(&anchors.after);
    VEC_FOR_EACH (anchor, &anchors.before) {
        HashProbe probe = hash_index_probe(&index, (uint32_t)anchor->key);
        for (uint32_t twin; hash_index_next(&index, &probe, &twin);)
            if (anchors.after.items[twin].key == anchor->key)
                anchor->twin = twin;
    }
    hash_index_free(&index);
    return anchors;
}

void anchors_free(Anchors *anchors) {
    VEC_FREE(&anchors->before);
    VEC_FREE(&anchors->after);
}

const Anchor *anchors_follow(const Anchors *anchors, Span *span) {
    uint32_t begun = ITEMS_BEFORE(&anchors->before, span, span->start + 1);
    const Anchor *old = begun ? &anchors->before.items[begun - 1] : NULL;
    if (!old || old->twin == NO_INDEX || !span_encloses(old->span, *span))
        return NULL;
    const Anchor *twin = &anchors->after.items[old->twin];
    uint32_t start = twin->span.start + (span->start - old->span.start);
    *span = (Span){start, start + span_length(*span)};
    return twin;
}
