#include "core/solver/games/machine/machine.h"

#include "core/base/limits.h"
#include "core/solver/games/order.h"

enum { FEW_FORMULAS = 16, SHORT_CHAIN = 3, FARTHEST = 16 * LIMIT_BOUND };

// Chains are compared link by link, so latches that fall due together are neighbours. The most
// urgent come last, where all the sets that a countdown goes through can share them.
uint32_t machine_add_latch(Machine *machine, uint32_t place, uint32_t distance, bool initial) {
    if (machine->deep_place && distance > SHORT_CHAIN)
        place = machine->deep_place;
    uint32_t nearness = distance < FARTHEST ? FARTHEST - distance : 1;
    Bdd variable = bdd_variable(machine->bdds, ROLE_LATCH, place, nearness);
    VEC_PUSH(&machine->latches,
             (Latch){.variable = variable, .next = BDD_FALSE, .initial = initial});
    return machine->latches.count - 1;
}

static Present note_present(Machine *machine, Formula formula, Present present) {
    VEC_PUSH(&machine->presents, present);
    int_map_put(&machine->present_of, formula, machine->presents.count);
    return present;
}

static Bdd previous(Machine *machine, Present now, uint32_t distance, bool initial) {
    uint32_t key = 2 * now.holds + initial;
    if (!int_map_get(&machine->previous_of, key)) {
        uint32_t index = machine_add_latch(machine, now.place, distance, initial);
        machine->latches.items[index].next = now.holds;
        int_map_put(&machine->previous_of, key, machine->latches.items[index].variable);
    }
    return int_map_get(&machine->previous_of, key);
}

static Bdd since(Machine *machine, Bdd left, Bdd right, uint32_t place) {
    machine_add_latch(machine, place, 0, false);
    Bdd before = VEC_LAST(&machine->latches).variable;
    Bdd holds = bdd_or(machine->bdds, right, bdd_and(machine->bdds, left, before));
    VEC_LAST(&machine->latches).next = holds;
    return holds;
}

static Bdd bounded_since(Machine *machine, Bdd left, Present right, Bounds bounds) {
    Present now = right;
    for (uint32_t step = bounds.high; step > 0 && !bdds_spent(machine->bdds); step--) {
        now.holds = previous(machine, now, step, false);
        if (step > bounds.low)
            now.holds = bdd_or(machine->bdds, right.holds, bdd_and(machine->bdds, left, now.holds));
    }
    return now.holds;
}

// `right` is the last operand, and has the place of the whole.
static Bdd apply(Machine *machine, FormulaNode node, Bdd left, Present right) {
    Bdds *bdds = machine->bdds;
    switch (node.op) {
    case OP_TRUE: return BDD_TRUE;
    case OP_NOT: return bdd_not(right.holds);
    case OP_IMPLIES: return bdd_implies(bdds, left, right.holds);
    case OP_IFF: return bdd_ite(bdds, left, right.holds, bdd_not(right.holds));
    case OP_YESTERDAY:
    case OP_WEAK_YESTERDAY: return previous(machine, right, 0, node.op == OP_WEAK_YESTERDAY);
    case OP_ONCE: return since(machine, BDD_TRUE, right.holds, right.place);
    case OP_HISTORICALLY:
        return bdd_not(since(machine, BDD_TRUE, bdd_not(right.holds), right.place));
    case OP_SINCE: return since(machine, left, right.holds, right.place);
    case OP_TRIGGERED:
        return bdd_not(since(machine, bdd_not(left), bdd_not(right.holds), right.place));
    case OP_BOUNDED_SINCE: return bounded_since(machine, left, right, node.bounds);
    default: return BDD_FALSE;
    }
}

Present machine_present(Machine *machine, Formula formula) {
    uint32_t known = int_map_get(&machine->present_of, formula);
    if (known)
        return machine->presents.items[known - 1];
    const FormulaStore *store = machine->board->setting.store;
    FormulaNode node = formula_node(store, formula);
    Bdd negated = node.op == OP_OR;
    BddVec operands = {0};
    Present present = {0};
    Bdd left = BDD_TRUE;
    for (uint32_t i = 0; i < node.count; i++) {
        Present operand = machine_present(machine, formula_operand(store, formula, i));
        VEC_PUSH(&operands, operand.holds ^ negated);
        left = i ? left : operand.holds;
        present.holds = operand.holds;
        present.place = operand.place > present.place ? operand.place : present.place;
    }
    if (node.op == OP_AND || node.op == OP_OR)
        present.holds = bdd_all(machine->bdds, &operands) ^ negated;
    else
        present.holds = apply(machine, node, left, present);
    VEC_FREE(&operands);
    return note_present(machine, formula, present);
}

// Of the ports from `first` on.
static Bdd one_activity(Machine *machine, uint32_t first) {
    Bdd none = BDD_TRUE, one = BDD_FALSE;
    for (uint32_t i = machine->ports.count; i-- > first;) {
        one = bdd_ite(machine->bdds, machine->ports.items[i].variable, none, one);
        none = bdd_and(machine->bdds, bdd_not(machine->ports.items[i].variable), none);
    }
    return machine->board->setting.alphabet->closed ? one : bdd_or(machine->bdds, none, one);
}

// Returns the steps that the wire admits.
static Bdd add_wire(Machine *machine, Wire *wire, uint32_t place, bool is_foreign,
                    const Budget *budget) {
    Board *board = machine->board;
    uint32_t first = machine->ports.count;
    VEC_FOR_EACH (atom, &wire->atoms) {
        bool is_input = board_is_input(board, *atom);
        BddRole role = is_foreign ? ROLE_FOREIGN : is_input ? ROLE_INPUT : ROLE_OUTPUT;
        Bdd variable = bdd_variable(machine->bdds, role, place, 0);
        VEC_PUSH(&machine->ports, (Port){*atom, variable, is_input});
        note_present(machine, formula_atom(board->setting.store, *atom),
                     (Present){variable, place});
    }
    if (wire->has_activities)
        return one_activity(machine, first);
    if (!wire_complete_laws(board, wire, budget))
        bdds_give_up(machine->bdds);
    BddVec laws = {0};
    VEC_FOR_EACH (law, &wire->laws) {
        Bdd holds = machine_present(machine, *law).holds;
        VEC_PUSH(&laws, holds);
    }
    return bdd_all(machine->bdds, &laws);
}

void machine_init(Machine *machine, Board *board, const Match *match, const Marks *own,
                  const Budget *budget) {
    *machine = (Machine){.board = board, .bdds = bdds_new(budget, &board->allowance)};
    FormulaVec formulas = match_formulas(match);
    IndexVec wires = order_wires(board, &formulas, false);
    machine->deep_place = formulas.count <= FEW_FORMULAS ? wires.count + 1 : 0;
    BddVec admitted = {0};
    for (uint32_t i = 0; i < wires.count; i++) {
        Wire *wire = &board->wires.items[wires.items[i]];
        bool is_foreign = own && wire->has_output && !marks_contain(own, wires.items[i]);
        machine->has_foreign |= is_foreign;
        Bdd steps = add_wire(machine, wire, i + 1, is_foreign, budget);
        VEC_PUSH(&admitted, steps);
    }
    machine->legal = bdd_all(machine->bdds, &admitted);
    machine_add_side(machine, SIDE_ASSUMED, &match->assumptions);
    machine_add_side(machine, SIDE_GUARANTEED, &match->guarantees);
    VEC_FOR_EACH (latch, &machine->latches)
        bdd_set_next(machine->bdds, latch->variable, latch->next);
    VEC_FREE(&formulas);
    VEC_FREE(&wires);
}

void machine_free(Machine *machine) {
    bdds_delete(machine->bdds);
    VEC_FREE(&machine->ports);
    VEC_FREE(&machine->latches);
    VEC_FREE(&machine->presents);
    int_map_free(&machine->present_of);
    int_map_free(&machine->previous_of);
}

void machine_enter(Machine *machine, const IndexVec *state) {
    VEC_FOR_EACH (latch, &machine->latches)
        bdd_assign(machine->bdds, latch->variable, BDD_FALSE);
    VEC_FOR_EACH (index, state)
        bdd_assign(machine->bdds, machine->latches.items[*index].variable, BDD_TRUE);
}

IndexVec machine_initial_state(const Machine *machine) {
    IndexVec state = {0};
    for (uint32_t index = 0; index < machine->latches.count; index++)
        if (machine->latches.items[index].initial)
            VEC_PUSH(&state, index);
    return state;
}
