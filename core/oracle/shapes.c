#include "core/oracle/shapes.h"

#include "core/logic/operators.h"

// A word is an operator with its count, or the number of a subformula that was spelt before.
enum { OP_BITS = 6, REPEAT = (1 << OP_BITS) - 1 };

void shapes_free(Shapes *shapes) {
    VEC_FREE(&shapes->words);
    marks_free(&shapes->seen);
    VEC_FREE(&shapes->numbers);
    VEC_FREE(&shapes->atoms);
    VEC_FREE(&shapes->known_words);
    VEC_FREE(&shapes->ends);
    hash_index_free(&shapes->index);
}

static void spell(Shapes *shapes, Formula formula, uint32_t most_words) {
    if (!marks_add(&shapes->seen, formula)) {
        VEC_PUSH(&shapes->words, shapes->numbers.items[formula] << OP_BITS | REPEAT);
        return;
    }
    shapes->numbers.items[formula] = shapes->seen_count++;
    FormulaNode node = formula_node(shapes->store, formula);
    bool is_atom = node.op == OP_ATOM;
    shapes->has_hidden_atom |= is_atom && atom_is_hidden(shapes->store, node.atom);
    if (is_atom)
        VEC_PUSH(&shapes->atoms, node.atom);
    if (node.bounds.high > shapes->longest_bound)
        shapes->longest_bound = node.bounds.high;
    uint32_t detail = is_atom ? marks_contain(shapes->activities, node.atom) : node.count;
    VEC_PUSH(&shapes->words, detail << OP_BITS | node.op);
    if (op_has_bounds(node.op)) {
        VEC_PUSH(&shapes->words, node.bounds.low);
        VEC_PUSH(&shapes->words, node.bounds.high);
    }
    for (uint32_t i = 0; i < node.count && shapes->words.count <= most_words; i++)
        spell(shapes, formula_operand(shapes->store, formula, i), most_words);
}

uint32_t shapes_number(Shapes *shapes) {
    const IndexVec *words = &shapes->words;
    uint32_t hash = hash_words(0, words->items, words->count);
    HashProbe probe = hash_index_probe(&shapes->index, hash);
    for (uint32_t shape; hash_index_next(&shapes->index, &probe, &shape);) {
        uint32_t start = shape ? shapes->ends.items[shape - 1] : 0;
        if (shapes->ends.items[shape] - start == words->count &&
            memcmp(shapes->known_words.items + start, words->items,
                   words->count * sizeof *words->items) == 0)
            return shape;
    }
    hash_index_add(&shapes->index, hash, shapes->ends.count);
    VEC_APPEND(&shapes->known_words, words->items, words->count);
    VEC_PUSH(&shapes->ends, shapes->known_words.count);
    return shapes->ends.count - 1;
}

bool shapes_spell(Shapes *shapes, const Formula *formulas, uint32_t count, uint32_t most_words) {
    VEC_EXTEND_TO(&shapes->numbers, shapes->store->nodes.count);
    marks_clear(&shapes->seen);
    shapes->words.count = shapes->seen_count = shapes->atoms.count = shapes->longest_bound = 0;
    shapes->has_hidden_atom = false;
    for (uint32_t i = 0; i < count && shapes->words.count <= most_words; i++)
        spell(shapes, formulas[i], most_words);
    return shapes->words.count <= most_words;
}
