#include "core/solver/automata/product.h"

enum { MOST_FREE_ATOMS = 6, MOST_LETTERS = 4096 };

void product_free(Product *product) {
    VEC_FREE(&product->components);
    marks_free(&product->atoms);
    VEC_FREE(&product->places);
    letters_free(&product->letters);
    VEC_FREE(&product->factors);
    VEC_FREE(&product->free_letters);
    VEC_FOR_EACH (mentions, &product->mentions)
        VEC_FREE(mentions);
    VEC_FREE(&product->mentions);
}

void product_clear(Product *product) {
    product->components.count = product->letters.activities.count = product->letters.free.count = 0;
    marks_clear(&product->atoms);
}

bool product_add(Product *product, Component *component, Effort *effort) {
    if (!component_build(product->table, component, effort))
        return false;
    VEC_PUSH(&product->components, component);
    Letters *letters = &product->letters;
    VEC_FOR_EACH (atom, &component->atoms) {
        if (!marks_add(&product->atoms, *atom))
            continue;
        bool exclusive = component_table_is_exclusive(product->table, *atom);
        VEC_EXTEND_TO(&product->places, *atom + 1);
        product->places.items[*atom] = exclusive ? letters->activities.count : letters->free.count;
        letters_add(letters, *atom, exclusive);
    }
    return product->letters.free.count <= MOST_FREE_ATOMS &&
           letters_count(&product->letters) <= MOST_LETTERS;
}

static void prepare_factor(Product *product, uint32_t index) {
    const Letters *all = &product->letters, *own = &product->components.items[index]->letters;
    Factor factor = {.automaton = product->components.items[index]->automaton};
    for (uint32_t i = 0; i < letters_atom_count(own); i++) {
        uint32_t number = product->places.items[letters_atom(own, i)] +
                          (i < own->free.count ? 0 : all->free.count);
        if (i < TRACKED_ATOMS)
            factor.atoms[factor.tracked++] = (uint16_t)number;
        if (i >= own->free.count) {
            Mention mention = {index, (uint8_t)((i - own->free.count + 1) << own->free.count)};
            VEC_PUSH(&product->mentions.items[number - all->free.count + 1], mention);
            continue;
        }
        for (uint32_t bits = 0; bits < 1u << all->free.count; bits++)
            product->free_letters.items[bits * product->components.count + index] |=
                (uint8_t)((bits >> number & 1) << i);
    }
    VEC_PUSH(&product->factors, factor);
}

void product_prepare(Product *product) {
    const Alphabet *alphabet = product->problem->alphabet;
    product->factors.count = product->free_letters.count = 0;
    VEC_EXTEND_TO(&product->free_letters,
                  (product->components.count << product->letters.free.count) + 1);
    VEC_EXTEND_TO(&product->mentions, product->letters.activities.count + 1);
    VEC_FOR_EACH (mentions, &product->mentions)
        mentions->count = 0;
    for (uint32_t i = 0; i < product->components.count; i++)
        prepare_factor(product, i);

    product->spare_activity = NO_INDEX;
    for (uint32_t i = alphabet->activities.count; alphabet->closed && i-- > 0;)
        if (!marks_contain(&product->atoms, alphabet->activities.items[i]))
            product->spare_activity = alphabet->activities.items[i];
    product->needs_activity = alphabet->closed && product->spare_activity == NO_INDEX;
}

void product_move(const Product *product, const uint8_t *states, uint32_t letter, Move *moves) {
    uint32_t free_count = product->letters.free.count, width = product->factors.count;
    const Factor *factors = product->factors.items;
    const uint8_t *own =
        product->free_letters.items + (size_t)(letter % (1u << free_count)) * width;
    for (uint32_t i = 0; i < width; i++)
        moves[i] = automaton_move(factors[i].automaton, states[i], own[i]);
    VEC_FOR_EACH (mention, &product->mentions.items[letter >> free_count]) {
        uint32_t i = mention->factor;
        moves[i] = automaton_move(factors[i].automaton, states[i], own[i] | mention->letter);
    }
}

Trace *product_spell(const Product *product, const IndexVec *word, uint32_t atoms) {
    const Letters *letters = &product->letters;
    Trace *trace = trace_new(word->count, atoms);
    for (uint32_t step = 0; step < word->count; step++) {
        Atom activity = letter_activity(letters, word->items[step]);
        activity = activity == NO_INDEX ? product->spare_activity : activity;
        if (activity != NO_INDEX)
            trace_set(trace, step, activity, true);
        for (uint32_t bit = 0; bit < letters->free.count; bit++)
            if (letters->free.items[bit] < atoms)
                trace_set(trace, step, letters->free.items[bit], word->items[step] >> bit & 1);
    }
    return trace;
}

void product_report_core(const Product *product) {
    Problem *problem = product->problem;
    problem->core.count = 0;
    VEC_FOR_EACH (component, &product->components) {
        Obligation obligation = (*component)->obligation;
        if (!obligation_is_invariant(obligation) ||
            !indices_search(&problem->axioms, obligation_term(obligation)))
            VEC_PUSH(&problem->core, obligation);
    }
}
