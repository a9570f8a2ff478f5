// A strategy in terms of atoms, for those who know nothing of diagrams.
#include "core/solver/games/defeat/strategy.h"

static bool implies(Bdds *bdds, Bdd premise, Bdd conclusion) {
    return bdd_implies(bdds, premise, conclusion) == BDD_TRUE;
}

static void write_step(Machine *machine, Trace *trace, uint32_t step, Bdd inputs, Bdd outputs) {
    Bdd both = strategy_pick(machine, bdd_and(machine->bdds, inputs, outputs), false);
    VEC_FOR_EACH (port, &machine->ports)
        trace_set(trace, step, port->atom, implies(machine->bdds, both, port->variable));
}

Trace *strategy_example(const Strategy *strategy) {
    Machine *machine = &strategy->game->machine;
    Trace *trace = trace_new(strategy->rounds.count, atom_count(machine->board->setting.store));
    Bdd outputs = machine->legal;
    for (uint32_t step = trace->length, index = 0; step-- > 0;) {
        const GamePosition *position = &strategy->rounds.items[step].positions.items[index];
        write_step(machine, trace, step, position->inputs, outputs);
        outputs = position->arrival;
        index = position->parent;
    }
    return trace;
}

// Keeps those of the inputs that it takes to stay within `enough`. Of a quantity's thresholds the
// tightest go first. Inputs that hold are kept rather than those that do not.
static Bdd needed_inputs(Machine *machine, Bdd inputs, Bdd enough) {
    Bdds *bdds = machine->bdds;
    for (uint32_t turn = 0, count = machine->ports.count; turn < 2 * count; turn++) {
        bool holding = turn >= count;
        const Port *port = &machine->ports.items[holding ? 2 * count - 1 - turn : turn];
        if (!port->is_input || !implies(bdds, inputs, port->variable ^ !holding))
            continue;
        bdd_assign(bdds, port->variable, holding ? BDD_TRUE : BDD_FALSE);
        Bdd fewer = bdd_restrict(bdds, inputs);
        bdd_assign(bdds, port->variable, port->variable);
        if (implies(bdds, fewer, enough))
            inputs = fewer;
    }
    return inputs;
}

// Backwards, with the states that the causes of the later steps doom whatever else happens.
CauseVec strategy_causes(const Strategy *strategy) {
    Machine *machine = &strategy->game->machine;
    Bdds *bdds = machine->bdds;
    Bdd way_on = bdd_and(bdds, machine->legal, strategy->game->hopeful), doomed = BDD_FALSE;
    CauseVec causes = {0};
    for (uint32_t step = strategy->rounds.count; step-- > 0;) {
        const Round *round = &strategy->rounds.items[step];
        Bdd dooms =
            bdd_forall(bdds, ROLE_OUTPUT, bdd_implies(bdds, way_on, bdd_before(bdds, doomed)));
        Bdd enough = BDD_TRUE;
        VEC_FOR_EACH (position, &round->positions) {
            machine_enter(machine, &position->state);
            enough = bdd_and(bdds, enough, bdd_restrict(bdds, dooms));
        }
        Bdd needed = needed_inputs(machine, round->positions.items[0].inputs, enough);
        doomed = bdd_forall(bdds, ROLE_INPUT, bdd_implies(bdds, needed, dooms));
        VEC_FOR_EACH (port, &machine->ports)
            for (int holds = 0; holds < 2; holds++)
                if (implies(bdds, needed, port->variable ^ !holds))
                    VEC_PUSH(&causes, (Cause){step, port->atom, holds});
    }
    return causes;
}

// `known` goes by diagram, and starts with the variables.
static Formula formula_of(const Machine *machine, Bdd bdd, IntMap *known) {
    FormulaStore *store = machine->board->setting.store;
    if (bdd <= BDD_FALSE)
        return bdd == BDD_TRUE ? FORMULA_TRUE : FORMULA_FALSE;
    if (int_map_get(known, bdd))
        return int_map_get(known, bdd);
    BddBranch branch = bdd_branch(machine->bdds, bdd);
    Formula atom = int_map_get(known, branch.variable);
    Formula high = formula_binary(store, OP_IMPLIES, atom, formula_of(machine, branch.high, known));
    Formula low = formula_binary(store, OP_OR, atom, formula_of(machine, branch.low, known));
    int_map_put(known, bdd, formula_binary(store, OP_AND, high, low));
    return int_map_get(known, bdd);
}

// Outputs that are in no reply end the play, so none can be overlooked.
static Formula plays_from(const Machine *machine, const GamePosition *position,
                          const FormulaVec *later, IntMap *known) {
    FormulaStore *store = machine->board->setting.store;
    Formula plays = formula_of(machine, position->inputs, known);
    VEC_FOR_EACH (reply, &position->replies) {
        Formula then = formula_unary(store, OP_NEXT, later->items[reply->target]);
        Formula outputs = formula_of(machine, reply->outputs, known);
        plays =
            formula_binary(store, OP_AND, plays, formula_binary(store, OP_IMPLIES, outputs, then));
    }
    return plays;
}

Formula strategy_formula(const Strategy *strategy) {
    const Machine *machine = &strategy->game->machine;
    IntMap known = {0};
    VEC_FOR_EACH (port, &machine->ports)
        int_map_put(&known, port->variable,
                    formula_atom(machine->board->setting.store, port->atom));
    FormulaVec later = {0}, now = {0};
    VEC_PUSH(&later, FORMULA_TRUE);
    for (uint32_t step = strategy->rounds.count; step-- > 0;) {
        now.count = 0;
        VEC_FOR_EACH (position, &strategy->rounds.items[step].positions)
            VEC_PUSH(&now, plays_from(machine, position, &later, &known));
        VEC_ASSIGN(&later, &now);
    }
    Formula plays = later.items[0];
    VEC_FREE(&now);
    VEC_FREE(&later);
    int_map_free(&known);
    return plays;
}
