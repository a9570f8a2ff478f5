#include "core/solver/games/machine/expansion.h"

enum { MOST_ARCS = 4096 };

static Formula skeleton_atom(Expander *expander, Present present) {
    if (present.holds <= BDD_FALSE)
        return present.holds == BDD_TRUE ? FORMULA_TRUE : FORMULA_FALSE;
    Text name = {0};
    text_format(&name, "%u", present.holds / 2);
    Atom atom = atom_intern(expander->skeletons, name.bytes, name.length);
    text_free(&name);
    if (atom == expander->atoms.count)
        VEC_PUSH(&expander->atoms, (Present){present.holds & ~1U, present.place});
    return formula_literal(expander->skeletons, atom, !(present.holds & 1));
}

static Formula skeleton(Expander *expander, Formula formula) {
    const FormulaStore *store = expander->machine->board->setting.store;
    FormulaNode node = formula_node(store, formula);
    Formula result = int_map_get(&expander->skeleton_of, formula);
    if (result || formula == FORMULA_LAST)
        return result ? result : formula;
    FormulaVec operands = {0};
    for (uint32_t i = 0; i < node.count && node.has_future; i++) {
        Formula operand = skeleton(expander, formula_operand(store, formula, i));
        VEC_PUSH(&operands, operand);
    }
    result = node.has_future ? formula_make(expander->skeletons, node.op, node.bounds,
                                            operands.items, operands.count)
                             : skeleton_atom(expander, machine_present(expander->machine, formula));
    VEC_FREE(&operands);
    int_map_put(&expander->skeleton_of, formula, result);
    return result;
}

void expander_init(Expander *expander, Machine *machine, const FormulaVec *formulas,
                   FormulaVec *roots) {
    *expander = (Expander){.machine = machine, .skeletons = formula_store_new()};
    VEC_FOR_EACH (formula, formulas)
        skeleton(expander, *formula);
    normaliser_init(&expander->normaliser, expander->skeletons);
    VEC_FOR_EACH (formula, formulas) {
        Term root = normalise(&expander->normaliser, skeleton(expander, *formula));
        VEC_PUSH(roots, root);
    }
    if (expander->normaliser.overflowed)
        bdds_give_up(machine->bdds);
    while (expander->atoms.count < expander->normaliser.next_memory)
        VEC_PUSH(&expander->atoms, (Present){bdd_variable(machine->bdds, ROLE_GUESS, 0, 0), 0});
}

void expander_free(Expander *expander) {
    VEC_FOR_EACH (facts, &expander->facts) {
        VEC_FREE(&facts->arcs[AS_DEMANDS]);
        VEC_FREE(&facts->arcs[AS_OPTIONS]);
    }
    VEC_FREE(&expander->facts);
    VEC_FREE(&expander->atoms);
    normaliser_free(&expander->normaliser);
    int_map_free(&expander->skeleton_of);
    formula_store_delete(expander->skeletons);
}

bool expander_guesses(Expander *expander, Formula formula) {
    return formula_node(expander->skeletons, skeleton(expander, formula)).has_past;
}

TermFacts *expander_facts(Expander *expander, Term term) {
    const FormulaStore *store = expander->normaliser.terms.store;
    for (Term next = expander->facts.count; next <= term; next++) {
        FormulaNode node = formula_node(store, next);
        TermFacts facts = {.place =
                               node.op == OP_ATOM ? expander->atoms.items[node.atom].place : 0};
        for (uint32_t i = 0; i < node.count; i++) {
            const TermFacts *operand = &expander->facts.items[formula_operand(store, next, i)];
            facts.place = operand->place > facts.place ? operand->place : facts.place;
            facts.distance =
                operand->distance > facts.distance ? operand->distance : facts.distance;
        }
        facts.distance += node.op == OP_NEXT;
        VEC_PUSH(&expander->facts, facts);
    }
    return &expander->facts.items[term];
}

static Bdd value_of(Expander *expander, Term term, bool last) {
    const FormulaStore *store = expander->normaliser.terms.store;
    FormulaNode node = formula_node(store, term);
    if (node.op == OP_ATOM)
        return expander->atoms.items[node.atom].holds;
    if (node.count == 0)
        return node.op == OP_TRUE || (node.op == OP_LAST && last) ? BDD_TRUE : BDD_FALSE;
    if (!expander_facts(expander, term)->value[last]) {
        BddVec operands = {0};
        for (uint32_t i = 0; i < node.count; i++) {
            Bdd operand = value_of(expander, formula_operand(store, term, i), last);
            VEC_PUSH(&operands, operand ^ (node.op == OP_OR));
        }
        Bdd value = bdd_all(expander->machine->bdds, &operands) ^ (node.op != OP_AND);
        expander_facts(expander, term)->value[last] = value + 1;
    }
    return expander_facts(expander, term)->value[last] - 1;
}

Bdd expand_at_last(Expander *expander, Term term) {
    return value_of(expander, term_at_last(&expander->normaliser.terms, term), true);
}

// The junction within an arc's term, and that junction of nothing.
static const Op INNER[FORMS] = {OP_OR, OP_AND};
static const Term EMPTY[FORMS] = {FORMULA_FALSE, FORMULA_TRUE};

static void add_arc(Expander *expander, Arcs *arcs, Arc arc, Form form) {
    Bdds *bdds = expander->machine->bdds;
    if (arc.guard == BDD_FALSE || arc.next == EMPTY[!form] || bdds_spent(bdds))
        return;
    VEC_FOR_EACH (known, arcs) {
        if (known->next == arc.next) {
            known->guard = bdd_or(bdds, known->guard, arc.guard);
            return;
        }
    }
    VEC_PUSH(arcs, arc);
    if (arcs->count > MOST_ARCS)
        bdds_give_up(bdds);
}

// Junctions are kept flat, or there would be no end of them.
static void push_leaves(Terms *terms, Term term, Op op) {
    FormulaNode node = formula_node(terms->store, term);
    if (node.op != op)
        VEC_PUSH(&terms->pending, term);
    for (uint32_t i = 0; node.op == op && i < node.count; i++)
        push_leaves(terms, formula_operand(terms->store, term, i), op);
}

// An arc adds nothing where the one with the empty term applies.
static Bdd sharpened(Bdds *bdds, const Arcs *arcs, Arc arc, Form form) {
    for (uint32_t i = 0; i < arcs->count && arc.next != EMPTY[form]; i++)
        if (arcs->items[i].next == EMPTY[form])
            return bdd_and(bdds, arc.guard, bdd_not(arcs->items[i].guard));
    return arc.guard;
}

static Arcs multiply(Expander *expander, const Arcs *left, const Arcs *right, Form form) {
    Terms *terms = &expander->normaliser.terms;
    Bdds *bdds = expander->machine->bdds;
    Arcs product = {0};
    VEC_FOR_EACH (a, left) {
        Bdd guard = sharpened(bdds, left, *a, form);
        for (uint32_t i = 0; i < right->count && !bdds_spent(bdds); i++) {
            Bdd both = bdd_and(bdds, guard, sharpened(bdds, right, right->items[i], form));
            if (both == BDD_FALSE)
                continue;
            uint32_t from = terms->pending.count;
            push_leaves(terms, a->next, INNER[form]);
            push_leaves(terms, right->items[i].next, INNER[form]);
            add_arc(expander, &product, (Arc){both, term_junction(terms, INNER[form], from)}, form);
        }
    }
    return product;
}

// Makes `arcs` those of their junction `op` with the term.
static void combine(Expander *expander, Arcs *arcs, Op op, Term term, Form form) {
    Arcs other = expand(expander, term, form);
    if (op == INNER[form]) {
        Arcs product = multiply(expander, arcs, &other, form);
        VEC_FREE(arcs);
        *arcs = product;
        return;
    }
    VEC_FOR_EACH (arc, &other)
        add_arc(expander, arcs, *arc, form);
}

static Arcs expand_anew(Expander *expander, Term term, Form form) {
    const FormulaStore *store = expander->normaliser.terms.store;
    FormulaNode node = formula_node(store, term);
    Arcs arcs = {0};
    if (!term_is_temporal(&expander->normaliser.terms, term)) {
        Bdd holds = value_of(expander, term, false);
        add_arc(expander, &arcs, (Arc){holds ^ (form == AS_DEMANDS), EMPTY[form]}, form);
    } else if (node.op == OP_NEXT) {
        add_arc(expander, &arcs, (Arc){BDD_TRUE, formula_operand(store, term, 0)}, form);
    } else if (node.op == OP_UNTIL || node.op == OP_RELEASE) {
        bool until = node.op == OP_UNTIL;
        add_arc(expander, &arcs, (Arc){BDD_TRUE, term}, form);
        combine(expander, &arcs, until ? OP_AND : OP_OR, formula_operand(store, term, 0), form);
        combine(expander, &arcs, until ? OP_OR : OP_AND, formula_operand(store, term, 1), form);
    } else {
        if (node.op == INNER[form])
            add_arc(expander, &arcs, (Arc){BDD_TRUE, EMPTY[form]}, form);
        for (uint32_t i = 0; i < node.count; i++)
            combine(expander, &arcs, node.op, formula_operand(store, term, i), form);
    }
    return arcs;
}

Arcs expand(Expander *expander, Term term, Form form) {
    if (!expander_facts(expander, term)->expanded[form]) {
        Arcs arcs = expand_anew(expander, term, form);
        expander_facts(expander, term)->arcs[form] = arcs;
        expander_facts(expander, term)->expanded[form] = true;
    }
    return expander_facts(expander, term)->arcs[form];
}
