#include "lsp/analysis/anchors.h"

#include "core/base/random.h"

static uint64_t mix(uint64_t key, uint64_t value) {
    Random random = {key * 0x100000001B3u + value};
    return random_next(&random);
}

static uint64_t mix_bytes(uint64_t key, const char *bytes, size_t length) {
    for (size_t at = 0; at < length; at++)
        key = (key ^ (unsigned char)bytes[at]) * 0x100000001B3u;
    return mix(key, length);
}

static uint64_t mix_string(uint64_t key, const char *string) {
    return string ? mix_bytes(key, string, strlen(string)) : key;
}

// Handles differ between two readings, so formulas are compared by a digest of their structure.
// An atom's digest says whether it is an activity and, in a closed alphabet, among which others.
static uint64_t *digest_formulas(const Spec *spec, uint64_t *alphabet) {
    const FormulaStore *store = spec->formulas;
    bool *is_activity = allocate_zeroed(atom_count(store) + 1, sizeof *is_activity);
    *alphabet = 0;
    VEC_FOR_EACH (activity, &spec->alphabet.activities) {
        is_activity[*activity] = true;
        *alphabet += spec->alphabet.closed ? mix_string(1, atom_name(store, *activity)) : 0;
    }
    uint64_t *digests = allocate_zeroed(store->nodes.count, sizeof *digests);
    for (Formula formula = FORMULA_TRUE; formula < store->nodes.count; formula++) {
        FormulaNode node = formula_node(store, formula);
        uint64_t digest = mix(mix(node.op, node.bounds.low), node.bounds.high);
        if (node.op == OP_ATOM)
            digest = mix_string(mix(digest, is_activity[node.atom]), atom_name(store, node.atom));
        for (uint32_t index = 0; index < node.count; index++)
            digest = mix(digest, digests[formula_operand(store, formula, index)]);
        digests[formula] = digest;
    }
    free(is_activity);
    return digests;
}

static uint64_t mix_number(uint64_t key, Number number) {
    return mix(mix(key, (uint64_t)number.numerator), (uint64_t)number.denominator);
}

static uint64_t digest_variable(const Variable *variable) {
    Interval range = variable->domain.range;
    uint64_t digest = mix(mix_string(variable->is_input, variable->key), range.whole);
    digest = mix_number(mix(digest, range.low.kind), range.low.at);
    digest = mix_number(mix(digest, range.high.kind), range.high.at);
    for (uint32_t index = 0; index < variable->domain.name_count; index++)
        digest = mix_string(digest, variable->domain.names[index]);
    return digest;
}

// What a finding may rest on or quote without having it in its core: the settings, the domains and
// constants, which names are inputs, and the assumptions.
static uint64_t digest_background(const Spec *spec, const uint64_t *digests) {
    ReadOptions options = spec->options;
    uint64_t digest = mix(mix(mix(options.next, options.dialect), options.read_at), spec->dialect);
    digest = mix(mix(digest, spec->guesses.count), spec->assumption_unread);
    VEC_FOR_EACH (variable, &spec->values.variables)
        digest += digest_variable(variable);
    VEC_FOR_EACH (symbol, &spec->symbols)
        if (symbol->is_input || symbol->kind == SYMBOL_CONSTANT)
            digest += mix_number(mix_string(symbol->kind, symbol->name), symbol->number);
    VEC_FOR_EACH (clause, &spec->clauses)
        if (clause->is_assumption)
            digest += mix(digests[clause->formula], clause->has_unknowns);
    return digest;
}

static void add_anchor(AnchorVec *anchors, const Spec *spec, Span span, uint32_t clause,
                       uint64_t meaning) {
    uint64_t key = mix_bytes(meaning, source_text(spec->source) + span.start, span_length(span));
    VEC_PUSH(anchors, (Anchor){span, clause, key, NO_INDEX});
}

static int compare_anchors(const void *left, const void *right) {
    uint32_t first = ((const Anchor *)left)->span.start;
    uint32_t second = ((const Anchor *)right)->span.start;
    return (first > second) - (first < second);
}

static AnchorVec find_anchors(const Spec *spec) {
    AnchorVec anchors = {0};
    uint64_t alphabet;
    uint64_t *digests = digest_formulas(spec, &alphabet);
    uint64_t background = mix(alphabet, digest_background(spec, digests));
    for (uint32_t index = 0; index < spec->clauses.count; index++) {
        const Clause *clause = &spec->clauses.items[index];
        uint64_t meaning = mix(mix(background, digests[clause->formula]), digests[clause->trigger]);
        // Messages quote the constraint's name.
        meaning = mix_string(meaning, spec->statements.items[clause->statement].name);
        meaning = mix(mix(meaning, clause->weakened), clause->is_assumption);
        add_anchor(&anchors, spec, clause->span, index, mix_string(meaning, clause->caveat));
    }
    VEC_FOR_EACH (statement, &spec->statements)
        if (statement->kind == STATEMENT_ASSERT || statement->kind == STATEMENT_ALLOW)
            add_anchor(&anchors, spec, statement->span, NO_INDEX,
                       mix(background, digests[statement->expr->formula]));
        else if (statement->kind == STATEMENT_SCENARIO)
            add_anchor(&anchors, spec, statement->span, NO_INDEX, background);
    VEC_FOR_EACH (symbol, &spec->symbols)
        if (symbol->kind == SYMBOL_ACTIVITY && symbol->statement != NO_INDEX)
            add_anchor(&anchors, spec, symbol->span, NO_INDEX, background);
    free(digests);
    if (anchors.items)
        qsort(anchors.items, anchors.count, sizeof *anchors.items, compare_anchors);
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
                *key = mix(*key, ++repeats[first]);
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
    uint32_t low = 0, high = anchors->before.count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (anchors->before.items[middle].span.start <= span->start)
            low = middle + 1;
        else
            high = middle;
    }
    const Anchor *old = low ? &anchors->before.items[low - 1] : NULL;
    if (!old || old->twin == NO_INDEX || !span_encloses(old->span, *span))
        return NULL;
    const Anchor *twin = &anchors->after.items[old->twin];
    uint32_t start = twin->span.start + (span->start - old->span.start);
    *span = (Span){start, start + span_length(*span)};
    return twin;
}
