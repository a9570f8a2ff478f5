#include "core/solver/games/board.h"

#include "core/base/sets.h"
#include "core/logic/atoms.h"

// Whether the variable can be any real number, and no other quantity that is left depends on it.
static bool is_slack(const Values *values, uint32_t index, const Marks *loose) {
    const Variable *variable = &values->variables.items[index];
    Interval range = variable->domain.range;
    if (range.whole || range.low.kind || range.high.kind)
        return false;
    uint32_t users = 0;
    VEC_FOR_EACH (quantity, &variable->quantities)
        users += !marks_contain(loose, *quantity);
    return users == 1;
}

// Marks the quantities that a variable of their own can give any value, whatever the others are.
static void find_loose(const Values *values, bool by_outputs_only, Marks *loose) {
    for (bool found = true; found;) {
        found = false;
        for (uint32_t index = 0; index < values->variables.count; index++) {
            const Variable *variable = &values->variables.items[index];
            if ((by_outputs_only && variable->is_input) || !is_slack(values, index, loose))
                continue;
            marks_add_all(loose, &variable->quantities);
            found = true;
        }
    }
}

static Sets relate_quantities(Board *board) {
    const Values *values = board->setting.values;
    Sets related = sets_apart(values->quantities.count);
    Marks loose = {0};
    find_loose(values, true, &board->attainable);
    find_loose(values, false, &loose);
    VEC_FOR_EACH (variable, &values->variables) {
        uint32_t first = NO_INDEX;
        VEC_FOR_EACH (quantity, &variable->quantities) {
            if (!values->arithmetic || marks_contain(&loose, *quantity))
                continue;
            first = first == NO_INDEX ? *quantity : first;
            sets_join(&related, first, *quantity);
        }
    }
    marks_free(&loose);
    return related;
}

static uint32_t add_wire(Board *board) {
    VEC_PUSH(&board->wires, (Wire){.state = LAWS_COMPLETE});
    return board->wires.count - 1;
}

static void connect(Board *board, uint32_t wire, Atom atom) {
    VEC_PUSH(&board->wires.items[wire].atoms, atom);
    board->wires.items[wire].has_output |= !board_is_input(board, atom);
    board->wire_of.items[atom] = wire;
}

static void connect_thresholds(Board *board) {
    const Values *values = board->setting.values;
    Sets related = relate_quantities(board);
    IntMap wires = {0}; // By set, plus one.
    for (uint32_t index = 0; index < values->quantities.count; index++) {
        const Quantity *quantity = &values->quantities.items[index];
        uint32_t set = sets_find(&related, index);
        if (!int_map_get(&wires, set))
            int_map_put(&wires, set, add_wire(board) + 1);
        uint32_t wire = int_map_get(&wires, set) - 1;
        VEC_PUSH(&board->wires.items[wire].quantities, index);
        VEC_FOR_EACH (threshold, &quantity->thresholds)
            connect(board, wire, threshold->atom);
        if (quantity->sum.count > 1 && values->arithmetic)
            board->wires.items[wire].state = LAWS_PARTIAL;
    }
    int_map_free(&wires);
    VEC_FREE(&related);
}

static void adopt_invariants(Board *board) {
    VEC_FOR_EACH (invariant, theory_invariants(board->setting.theory)) {
        IndexVec wires = board_wires_of(board, invariant, 1);
        if (wires.count == 1)
            VEC_PUSH(&board->wires.items[wires.items[0]].laws,
                     formula_operand(board->setting.store, *invariant, 0));
        VEC_FREE(&wires);
    }
}

Board *board_new(Setting setting) {
    Board *board = allocate_zeroed(1, sizeof *board);
    board->setting = setting;
    board->allowance = INT64_MAX;
    for (Atom atom = 0; atom < atom_count(setting.store); atom++)
        VEC_PUSH(&board->wire_of, NO_INDEX);
    VEC_PUSH(&board->wires, (Wire){.has_activities = true, .state = LAWS_COMPLETE});
    VEC_FOR_EACH (activity, &setting.alphabet->activities)
        connect(board, 0, *activity);
    if (setting.theory)
        connect_thresholds(board);
    for (Atom atom = 0; atom < board->wire_of.count; atom++)
        if (board->wire_of.items[atom] == NO_INDEX)
            connect(board, add_wire(board), atom);
    if (setting.theory)
        adopt_invariants(board);
    return board;
}

void board_delete(Board *board) {
    VEC_FOR_EACH (wire, &board->wires) {
        VEC_FREE(&wire->atoms);
        VEC_FREE(&wire->quantities);
        VEC_FREE(&wire->laws);
    }
    VEC_FREE(&board->wires);
    VEC_FREE(&board->wire_of);
    marks_free(&board->attainable);
    marks_free(&board->mild);
    marks_free(&board->visited);
    free(board);
}

IndexVec board_atoms_of(Board *board, const Formula *formulas, uint32_t count) {
    IndexVec atoms = {0};
    marks_clear(&board->visited);
    for (uint32_t i = 0; i < count; i++)
        formula_collect_atoms(board->setting.store, formulas[i], &board->visited, &atoms);
    return atoms;
}

IndexVec board_wires_of(Board *board, const Formula *formulas, uint32_t count) {
    IndexVec wires = board_atoms_of(board, formulas, count);
    uint32_t kept = 0;
    marks_clear(&board->visited);
    VEC_FOR_EACH (atom, &wires)
        if (marks_add(&board->visited, board->wire_of.items[*atom]))
            wires.items[kept++] = board->wire_of.items[*atom];
    wires.count = kept;
    return wires;
}

bool board_mentions_output(Board *board, const Formula *formulas, uint32_t count) {
    IndexVec atoms = board_atoms_of(board, formulas, count);
    bool found = false;
    VEC_FOR_EACH (atom, &atoms)
        found |= !board_is_input(board, *atom);
    VEC_FREE(&atoms);
    return found;
}

bool board_favours_system(const Board *board, Atom atom) {
    const Values *values = board->setting.values;
    const Quantity *quantity = values_quantity_of(values, atom);
    if (!quantity || board_is_input(board, atom) ||
        (values->arithmetic &&
         marks_contain(&board->attainable, (uint32_t)(quantity - values->quantities.items))))
        return false;
    for (uint32_t i = 0; i < quantity->sum.count; i++)
        if (values->variables.items[quantity->sum.summands[i].variable].is_input)
            return true;
    return false;
}

FormulaVec match_formulas(const Match *match) {
    FormulaVec formulas = {0};
    VEC_ASSIGN(&formulas, &match->guarantees);
    VEC_APPEND(&formulas, match->assumptions.items, match->assumptions.count);
    return formulas;
}

Match match_copy(const Match *match) {
    Match copy = {0};
    VEC_ASSIGN(&copy.assumptions, &match->assumptions);
    VEC_ASSIGN(&copy.guarantees, &match->guarantees);
    return copy;
}

void match_free(Match *match) {
    VEC_FREE(&match->assumptions);
    VEC_FREE(&match->guarantees);
}
