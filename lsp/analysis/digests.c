#include "lsp/analysis/digests.h"

#include "core/base/random.h"

uint64_t digest_mix(uint64_t digest, uint64_t value) {
    Random random = {digest * 0x100000001B3u + value};
    return random_next(&random);
}

uint64_t digest_bytes(uint64_t digest, const char *bytes, size_t length) {
    for (size_t at = 0; at < length; at++)
        digest = (digest ^ (unsigned char)bytes[at]) * 0x100000001B3u;
    return digest_mix(digest, length);
}

uint64_t digest_string(uint64_t digest, const char *string) {
    return string ? digest_bytes(digest, string, strlen(string)) : digest;
}

// An atom's digest says whether it is an activity and, in a closed alphabet, among which others.
static uint64_t *digest_formulas(const Spec *spec, uint64_t *alphabet) {
    const FormulaStore *store = spec->formulas;
    bool *is_activity = allocate_zeroed(atom_count(store) + 1, sizeof *is_activity);
    *alphabet = 0;
    VEC_FOR_EACH (activity, &spec->alphabet.activities) {
        is_activity[*activity] = true;
        *alphabet += spec->alphabet.closed ? digest_string(1, atom_name(store, *activity)) : 0;
    }
    uint64_t *digests = allocate_zeroed(store->nodes.count, sizeof *digests);
    for (Formula formula = FORMULA_TRUE; formula < store->nodes.count; formula++) {
        FormulaNode node = formula_node(store, formula);
        uint64_t digest = digest_mix(digest_mix(node.op, node.bounds.low), node.bounds.high);
        if (node.op == OP_ATOM)
            digest = digest_string(digest_mix(digest, is_activity[node.atom]),
                                   atom_name(store, node.atom));
        for (uint32_t index = 0; index < node.count; index++)
            digest = digest_mix(digest, digests[formula_operand(store, formula, index)]);
        digests[formula] = digest;
    }
    free(is_activity);
    return digests;
}

static uint64_t digest_number(uint64_t digest, Number number) {
    return digest_mix(digest_mix(digest, (uint64_t)number.numerator), (uint64_t)number.denominator);
}

static uint64_t digest_variable(const Variable *variable) {
    Interval range = variable->domain.range;
    uint64_t digest = digest_mix(digest_string(variable->is_input, variable->key), range.whole);
    digest = digest_number(digest_mix(digest, range.low.kind), range.low.at);
    digest = digest_number(digest_mix(digest, range.high.kind), range.high.at);
    for (uint32_t index = 0; index < variable->domain.name_count; index++)
        digest = digest_string(digest, variable->domain.names[index]);
    return digest;
}

static uint64_t digest_background(const Spec *spec, const uint64_t *digests) {
    ReadOptions options = spec->options;
    uint64_t digest = digest_mix(
        digest_mix(digest_mix(options.next, options.dialect), options.read_at), spec->dialect);
    digest = digest_mix(digest_mix(digest, spec->guesses.count), spec->assumption_unread);
    VEC_FOR_EACH (variable, &spec->values.variables)
        digest += digest_variable(variable);
    VEC_FOR_EACH (symbol, &spec->symbols)
        if (symbol->is_input || symbol->kind == SYMBOL_CONSTANT)
            digest += digest_number(digest_string(symbol->kind, symbol->name), symbol->number);
    VEC_FOR_EACH (clause, &spec->clauses)
        if (clause->is_assumption)
            digest += digest_mix(digests[clause->formula], clause->has_unknowns);
    return digest;
}

Digests digests_of(const Spec *spec) {
    uint64_t alphabet;
    uint64_t *formulas = digest_formulas(spec, &alphabet);
    return (Digests){formulas, digest_mix(alphabet, digest_background(spec, formulas))};
}
