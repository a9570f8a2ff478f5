// The latches for the future. Each stands for a term. As demands, all that are set must hold from
// this step on; as options, one of them must. Either way the set is a function of the prefix.
#include "core/solver/games/machine/expansion.h"

enum { LONG_WAIT = 2 };

typedef struct {
    Term term;
    uint32_t latch;
    BddVec excuses; // It is clear at the next step if all of these hold.
} Slot;

typedef struct {
    Expander *expander;
    Machine *machine;
    Form form;
    Vec(Slot) slots;
    IntMap slot_of; // By term, plus one.
    Marks demanded;
    BddVec ends;    // Their conjunction; for options, the negation of that.
    BddVec patient; // No latch starts to wait if all of these hold.
} Automaton;

static bool waits(const Automaton *automaton, Term term) {
    return automaton->form == AS_DEMANDS &&
           formula_op(automaton->expander->normaliser.terms.store, term) == OP_NEXT;
}

static Slot *slot_for(Automaton *automaton, Term term) {
    if (!int_map_get(&automaton->slot_of, term)) {
        const TermFacts *facts = expander_facts(automaton->expander, term);
        uint32_t latch =
            machine_add_latch(automaton->machine, facts->place, facts->distance, false);
        automaton->machine->latches.items[latch].is_waiting = waits(automaton, term);
        automaton->machine->has_long_waits |=
            waits(automaton, term) && facts->distance >= LONG_WAIT;
        VEC_PUSH(&automaton->slots, (Slot){.term = term, .latch = latch});
        int_map_put(&automaton->slot_of, term, automaton->slots.count);
    }
    return &automaton->slots.items[int_map_get(&automaton->slot_of, term) - 1];
}

static Latch *latch_for(Automaton *automaton, Term term) {
    uint32_t latch = slot_for(automaton, term)->latch;
    return &automaton->machine->latches.items[latch];
}

static Bdd however_guessed(Automaton *automaton, Bdd bdd) {
    return automaton->form == AS_OPTIONS ? bdd_exists(automaton->machine->bdds, ROLE_GUESS, bdd)
                                         : bdd;
}

static void follow(Automaton *automaton, Bdd active, Term term) {
    Bdds *bdds = automaton->machine->bdds;
    Bdd ends = however_guessed(automaton, expand_at_last(automaton->expander, term));
    VEC_PUSH(&automaton->ends, bdd_implies(bdds, active, ends ^ (automaton->form == AS_OPTIONS)));
    Arcs arcs = expand(automaton->expander, term, automaton->form);
    VEC_FOR_EACH (arc, &arcs) {
        Bdd taken = bdd_and(bdds, active, however_guessed(automaton, arc->guard));
        Slot *target = slot_for(automaton, arc->next);
        VEC_PUSH(&target->excuses, bdd_not(taken));
        if (waits(automaton, arc->next) && (active == BDD_TRUE || !waits(automaton, term)))
            VEC_PUSH(&automaton->patient, bdd_not(taken));
    }
}

// A top-level `G f` needs no latch.
static void demand(Automaton *automaton, Term term) {
    const Terms *terms = &automaton->expander->normaliser.terms;
    FormulaNode node = formula_node(terms->store, term);
    if (!marks_add(&automaton->demanded, term))
        return;
    if (node.op == OP_AND)
        for (uint32_t i = 0; i < node.count; i++)
            demand(automaton, formula_operand(terms->store, term, i));
    else if (term_always_body(terms, term))
        follow(automaton, BDD_TRUE, term_always_body(terms, term));
    else if (term != FORMULA_TRUE)
        latch_for(automaton, term)->initial = true;
}

// Follows every term that can be reached, and returns where the trace may end.
static Bdd finish(Automaton *automaton, bool burdens) {
    Machine *machine = automaton->machine;
    for (uint32_t i = 0; i < automaton->slots.count && !bdds_spent(machine->bdds); i++) {
        Slot slot = automaton->slots.items[i];
        follow(automaton, machine->latches.items[slot.latch].variable, slot.term);
    }
    VEC_FOR_EACH (slot, &automaton->slots) {
        machine->latches.items[slot->latch].next = bdd_not(bdd_all(machine->bdds, &slot->excuses));
        machine->latches.items[slot->latch].is_burden = burdens;
    }
    VEC_FREE(&automaton->slots);
    marks_free(&automaton->demanded);
    int_map_free(&automaton->slot_of);
    return bdd_all(machine->bdds, &automaton->ends) ^ (automaton->form == AS_OPTIONS);
}

// `G(p -> G[i,j] q)` is `G(O[i,j] p -> q)`. In that form all the holds that `p` sets off share one
// chain of latches, and so the game need not find out step by step that they run out together.
static Formula looking_back(FormulaStore *store, Formula formula) {
    if (formula_op(store, formula) != OP_ALWAYS ||
        formula_op(store, formula_operand(store, formula, 0)) != OP_IMPLIES)
        return formula;
    Formula trigger = formula_operand(store, formula_operand(store, formula, 0), 0);
    Formula hold = formula_operand(store, formula_operand(store, formula, 0), 1);
    if (formula_op(store, hold) != OP_BOUNDED_ALWAYS || formula_node(store, trigger).has_future)
        return formula;
    Formula once =
        formula_make(store, OP_BOUNDED_ONCE, formula_node(store, hold).bounds, &trigger, 1);
    return formula_unary(store, OP_ALWAYS,
                         formula_binary(store, OP_IMPLIES, once, formula_operand(store, hold, 0)));
}

static void add_conjuncts(Board *board, Formula formula, FormulaVec *conjuncts) {
    FormulaStore *store = board->setting.store;
    FormulaNode node = formula_node(store, formula);
    if (!marks_add(&board->visited, formula))
        return;
    if (node.op != OP_AND)
        VEC_PUSH(conjuncts, looking_back(store, formula));
    for (uint32_t i = 0; node.op == OP_AND && i < node.count; i++)
        add_conjuncts(board, formula_operand(store, formula, i), conjuncts);
}

void machine_add_side(Machine *machine, Side side, const FormulaVec *formulas) {
    FormulaVec conjuncts = {0}, roots = {0};
    marks_clear(&machine->board->visited);
    VEC_FOR_EACH (formula, formulas)
        add_conjuncts(machine->board, *formula, &conjuncts);
    Expander expander;
    expander_init(&expander, machine, &conjuncts, &roots);
    Automaton demands = {.expander = &expander, .machine = machine, .form = AS_DEMANDS};
    Bdd ends = BDD_TRUE;
    for (uint32_t i = 0; i < conjuncts.count; i++) {
        if (!expander_guesses(&expander, conjuncts.items[i])) {
            demand(&demands, roots.items[i]);
            continue;
        }
        Automaton options = {.expander = &expander, .machine = machine, .form = AS_OPTIONS};
        latch_for(&options, roots.items[i])->initial = true;
        ends = bdd_and(machine->bdds, ends, finish(&options, false));
    }
    machine->ends[side] = bdd_and(machine->bdds, ends, finish(&demands, side == SIDE_GUARANTEED));
    machine->renews[side] = bdd_not(bdd_all(machine->bdds, &demands.patient));
    VEC_FREE(&conjuncts);
    VEC_FREE(&roots);
    expander_free(&expander);
}
