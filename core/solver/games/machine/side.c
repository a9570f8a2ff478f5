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
} Tracker;

static bool waits(const Tracker *tracker, Term term) {
    return tracker->form == AS_DEMANDS &&
           formula_op(tracker->expander->normaliser.terms.store, term) == OP_NEXT;
}

static Slot *slot_for(Tracker *tracker, Term term) {
    if (!int_map_get(&tracker->slot_of, term)) {
        const TermFacts *facts = expander_facts(tracker->expander, term);
        uint32_t latch = machine_add_latch(tracker->machine, facts->place, facts->distance, false);
        tracker->machine->latches.items[latch].is_waiting = waits(tracker, term);
        tracker->machine->has_long_waits |= waits(tracker, term) && facts->distance >= LONG_WAIT;
        VEC_PUSH(&tracker->slots, (Slot){.term = term, .latch = latch});
        int_map_put(&tracker->slot_of, term, tracker->slots.count);
    }
    return &tracker->slots.items[int_map_get(&tracker->slot_of, term) - 1];
}

static Latch *latch_for(Tracker *tracker, Term term) {
    uint32_t latch = slot_for(tracker, term)->latch;
    return &tracker->machine->latches.items[latch];
}

static Bdd however_guessed(Tracker *tracker, Bdd bdd) {
    return tracker->form == AS_OPTIONS ? bdd_exists(tracker->machine->bdds, ROLE_GUESS, bdd) : bdd;
}

static void follow(Tracker *tracker, Bdd active, Term term) {
    Bdds *bdds = tracker->machine->bdds;
    Bdd ends = however_guessed(tracker, expand_at_last(tracker->expander, term));
    VEC_PUSH(&tracker->ends, bdd_implies(bdds, active, ends ^ (tracker->form == AS_OPTIONS)));
    Arcs arcs = expand(tracker->expander, term, tracker->form);
    VEC_FOR_EACH (arc, &arcs) {
        Bdd taken = bdd_and(bdds, active, however_guessed(tracker, arc->guard));
        Slot *target = slot_for(tracker, arc->next);
        VEC_PUSH(&target->excuses, bdd_not(taken));
        if (waits(tracker, arc->next) && (active == BDD_TRUE || !waits(tracker, term)))
            VEC_PUSH(&tracker->patient, bdd_not(taken));
    }
}

// A top-level `G f` needs no latch.
static void demand(Tracker *tracker, Term term) {
    const Terms *terms = &tracker->expander->normaliser.terms;
    FormulaNode node = formula_node(terms->store, term);
    if (!marks_add(&tracker->demanded, term))
        return;
    if (node.op == OP_AND)
        for (uint32_t i = 0; i < node.count; i++)
            demand(tracker, formula_operand(terms->store, term, i));
    else if (term_always_body(terms, term))
        follow(tracker, BDD_TRUE, term_always_body(terms, term));
    else if (term != FORMULA_TRUE)
        latch_for(tracker, term)->initial = true;
}

// Follows every term that can be reached, and returns where the trace may end.
static Bdd finish(Tracker *tracker, bool burdens) {
    Machine *machine = tracker->machine;
    for (uint32_t i = 0; i < tracker->slots.count && !bdds_spent(machine->bdds); i++) {
        Slot slot = tracker->slots.items[i];
        follow(tracker, machine->latches.items[slot.latch].variable, slot.term);
    }
    VEC_FOR_EACH (slot, &tracker->slots) {
        machine->latches.items[slot->latch].next = bdd_not(bdd_all(machine->bdds, &slot->excuses));
        machine->latches.items[slot->latch].is_burden = burdens;
    }
    VEC_FREE(&tracker->slots);
    marks_free(&tracker->demanded);
    int_map_free(&tracker->slot_of);
    return bdd_all(machine->bdds, &tracker->ends) ^ (tracker->form == AS_OPTIONS);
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

void machine_add_side(Machine *machine, MatchSide side, const FormulaVec *formulas) {
    FormulaVec conjuncts = {0}, roots = {0};
    marks_clear(&machine->board->visited);
    VEC_FOR_EACH (formula, formulas)
        add_conjuncts(machine->board, *formula, &conjuncts);
    Expander expander;
    expander_init(&expander, machine, &conjuncts, &roots);
    Tracker demands = {.expander = &expander, .machine = machine, .form = AS_DEMANDS};
    Bdd ends = BDD_TRUE;
    for (uint32_t i = 0; i < conjuncts.count; i++) {
        if (!expander_guesses(&expander, conjuncts.items[i])) {
            demand(&demands, roots.items[i]);
            continue;
        }
        Tracker options = {.expander = &expander, .machine = machine, .form = AS_OPTIONS};
        latch_for(&options, roots.items[i])->initial = true;
        ends = bdd_and(machine->bdds, ends, finish(&options, false));
    }
    machine->ends[side] = bdd_and(machine->bdds, ends, finish(&demands, side == SIDE_GUARANTEED));
    machine->renews[side] = bdd_not(bdd_all(machine->bdds, &demands.patient));
    VEC_FREE(&conjuncts);
    VEC_FREE(&roots);
    expander_free(&expander);
}
