#include "core/solver/games/parts.h"

#include "core/solver/games/game.h"

enum { FEW_BUNDLES = 2 }; // So few are cheaper to keep in every game than to leave out.

// `G p` for a p about this step's inputs can be kept up for as long as anyone likes.
static bool is_timed(Board *board, Formula assumption) {
    const FormulaStore *store = board->setting.store;
    if (formula_op(store, assumption) != OP_ALWAYS)
        return true;
    FormulaNode body = formula_node(store, formula_operand(store, assumption, 0));
    return body.has_future || body.has_past || board_mentions_output(board, &assumption, 1);
}

// Joins each assumption, numbered after the wires, with its wires.
static Sets join_assumptions(Board *board, const FormulaVec *assumptions) {
    Sets sets = sets_apart(board->wires.count + assumptions->count);
    for (uint32_t i = 0; i < assumptions->count; i++) {
        IndexVec wires = board_wires_of(board, &assumptions->items[i], 1);
        VEC_FOR_EACH (wire, &wires)
            sets_join(&sets, board->wires.count + i, *wire);
        VEC_FREE(&wires);
    }
    return sets;
}

static bool is_mild(Board *board, const Bundle *bundle, const Budget *budget) {
    Formula all =
        formula_all(board->setting.store, bundle->assumptions.items, bundle->assumptions.count);
    if (!marks_contain(&board->mild, all) && !bundle->has_output &&
        assumptions_are_mild(board, &bundle->assumptions, budget))
        marks_add(&board->mild, all);
    return marks_contain(&board->mild, all);
}

Bundles bundles_of(Board *board, const FormulaVec *assumptions, const Budget *budget) {
    Bundles bundles = {.board = board};
    Sets sets = join_assumptions(board, assumptions);
    VEC_EXTEND_TO(&bundles.bundles, sets.count);
    for (uint32_t wire = 0; wire < board->wires.count; wire++) {
        VEC_PUSH(&bundles.bundle_of, sets_find(&sets, wire));
        Bundle *bundle = &bundles.bundles.items[VEC_LAST(&bundles.bundle_of)];
        VEC_PUSH(&bundle->wires, wire);
        bundle->has_output |= board->wires.items[wire].has_output;
    }
    for (uint32_t i = 0; i < assumptions->count; i++) {
        uint32_t index = sets_find(&sets, board->wires.count + i);
        Bundle *bundle = &bundles.bundles.items[index];
        VEC_PUSH(&bundle->assumptions, assumptions->items[i]);
        if (!bundle->is_timed && is_timed(board, assumptions->items[i])) {
            bundle->is_timed = true;
            VEC_PUSH(&bundles.timed, index);
        }
    }
    VEC_FOR_EACH (index, &bundles.timed)
        if (bundles.timed.count <= FEW_BUNDLES ||
            !is_mild(board, &bundles.bundles.items[*index], budget))
            VEC_PUSH(&bundles.harsh, *index);
    VEC_FREE(&sets);
    return bundles;
}

void bundles_free(Bundles *bundles) {
    VEC_FOR_EACH (bundle, &bundles->bundles) {
        VEC_FREE(&bundle->assumptions);
        VEC_FREE(&bundle->wires);
    }
    VEC_FREE(&bundles->bundles);
    VEC_FREE(&bundles->bundle_of);
    VEC_FREE(&bundles->timed);
    VEC_FREE(&bundles->harsh);
}

IndexVec bundles_named(const Bundles *bundles, const Formula *formulas, uint32_t count) {
    IndexVec named = board_wires_of(bundles->board, formulas, count);
    indices_select(&named, &bundles->bundle_of);
    indices_make_set(&named);
    return named;
}

void bundles_assume(const Bundles *bundles, const IndexVec *others, Match *match) {
    IndexVec named = bundles_named(bundles, match->guarantees.items, match->guarantees.count);
    VEC_APPEND(&named, others->items, others->count);
    indices_make_set(&named);
    VEC_FOR_EACH (index, &named) {
        const FormulaVec *assumptions = &bundles->bundles.items[*index].assumptions;
        VEC_APPEND(&match->assumptions, assumptions->items, assumptions->count);
    }
    VEC_FREE(&named);
}

// Joins each member, numbered after the bundles, with its bundles that cannot be shared.
static Sets join_members(const Bundles *bundles, const Parts *named) {
    Sets sets = sets_apart(bundles->bundles.count + named->count);
    for (uint32_t i = 0; i < named->count; i++)
        VEC_FOR_EACH (bundle, &named->items[i])
            if (bundles->bundles.items[*bundle].has_output ||
                bundles->bundles.items[*bundle].is_tied)
                sets_join(&sets, bundles->bundles.count + i, *bundle);
    return sets;
}

Parts parts_of(const Bundles *bundles, const FormulaVec *guarantees, const IndexVec *members,
               Marks *shared) {
    Parts parts = {0}, named = {0};
    VEC_FOR_EACH (member, members)
        VEC_PUSH(&named, bundles_named(bundles, &guarantees->items[*member], 1));
    Sets sets = join_members(bundles, &named);
    IntMap part_of = {0}, user_of = {0}; // By set and by bundle: a part, plus one.
    for (uint32_t i = 0; i < members->count; i++) {
        uint32_t set = sets_find(&sets, bundles->bundles.count + i);
        if (!int_map_get(&part_of, set)) {
            VEC_PUSH(&parts, (IndexVec){0});
            int_map_put(&part_of, set, parts.count);
        }
        uint32_t part = int_map_get(&part_of, set);
        VEC_PUSH(&parts.items[part - 1], members->items[i]);
        VEC_FOR_EACH (bundle, &named.items[i]) {
            if (!int_map_get(&user_of, *bundle))
                int_map_put(&user_of, *bundle, part);
            else if (int_map_get(&user_of, *bundle) != part)
                marks_add_all(shared, &bundles->bundles.items[*bundle].wires);
        }
    }
    int_map_free(&part_of);
    int_map_free(&user_of);
    VEC_FREE(&sets);
    parts_free(&named);
    return parts;
}

void parts_free(Parts *parts) {
    VEC_FOR_EACH (part, parts)
        VEC_FREE(part);
    VEC_FREE(parts);
}
