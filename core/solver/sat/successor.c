// A model sets many `X f` that nothing needs. Walking down from the state's terms and keeping only
// those that justify it gives a smaller successor, which is at least as easy to satisfy.
#include "core/solver/sat/transition.h"

// What it costs the next step to have a term hold in the model.
typedef enum { PRICE_FREE, PRICE_OBLIGES, PRICE_FAILS } Price;

static Price price_of(Transition *system, Term term);

static Price dearer(Price a, Price b) {
    return a > b ? a : b;
}

static Price cheaper(Price a, Price b) {
    return a < b ? a : b;
}

static Price price_of_truth(bool holds) {
    return holds ? PRICE_FREE : PRICE_FAILS;
}

static Price price_of_next(const Transition *system, Term term) {
    if (marks_contain(&system->obliged, term))
        return PRICE_FREE;
    return step_next_holds(&system->step, term) ? PRICE_OBLIGES : PRICE_FAILS;
}

static Term operand(const Transition *system, Term term, uint32_t index) {
    return formula_operand(system->problem->terms->store, term, index);
}

// Of `a U b` or `a R b`: the price of leaving it to the next step.
static Price price_of_postponing(Transition *system, Term term, Op op) {
    Price next = price_of_next(system, term);
    return op == OP_UNTIL ? dearer(next, price_of(system, operand(system, term, 0))) : next;
}

static Price price_of_compound(Transition *system, Term term, FormulaNode node) {
    if (node.op == OP_UNTIL || node.op == OP_RELEASE) {
        Price right = price_of(system, operand(system, term, 1));
        Price later = price_of_postponing(system, term, node.op);
        return node.op == OP_UNTIL
                   ? cheaper(right, later)
                   : dearer(right, cheaper(price_of(system, operand(system, term, 0)), later));
    }
    Price settled = node.op == OP_AND ? PRICE_FAILS : PRICE_FREE;
    Price price = node.op == OP_AND ? PRICE_FREE : PRICE_FAILS;
    for (uint32_t i = 0; i < node.count && price != settled; i++) {
        Price part = price_of(system, operand(system, term, i));
        price = node.op == OP_AND ? dearer(price, part) : cheaper(price, part);
    }
    return price;
}

static Price price_of(Transition *system, Term term) {
    FormulaNode node = formula_node(system->problem->terms->store, term);
    switch (node.op) {
    case OP_TRUE: return PRICE_FREE;
    case OP_FALSE:
    case OP_LAST: return PRICE_FAILS; // There is a successor.
    case OP_NOT: return price_of_truth(price_of(system, operand(system, term, 0)) == PRICE_FAILS);
    case OP_NEXT: return price_of_next(system, operand(system, term, 0));
    default: break;
    }
    if (marks_add(&system->priced, term)) {
        Price price = node.op == OP_ATOM ? price_of_truth(step_atom_holds(&system->step, node.atom))
                                         : price_of_compound(system, term, node);
        system->prices.items[term] = (uint8_t)price;
    }
    return system->prices.items[term];
}

static void oblige(Transition *system, Term term, Obligations *successor) {
    if (marks_add(&system->obliged, term))
        VEC_PUSH(successor, obligation_of(term, false));
}

static Term cheapest_operand(Transition *system, Term term, uint32_t count) {
    Term best = operand(system, term, 0);
    for (uint32_t i = 1; i < count; i++)
        if (price_of(system, operand(system, term, i)) < price_of(system, best))
            best = operand(system, term, i);
    return best;
}

// The term holds in the model.
static void justify(Transition *system, Term term, Obligations *successor) {
    if (!term_is_temporal(system->problem->terms, term) || price_of(system, term) == PRICE_FREE ||
        !marks_add(&system->justified, term))
        return;
    FormulaNode node = formula_node(system->problem->terms->store, term);
    if (node.op == OP_NEXT) {
        oblige(system, operand(system, term, 0), successor);
    } else if (node.op == OP_OR) {
        justify(system, cheapest_operand(system, term, node.count), successor);
    } else if (node.op == OP_AND) {
        for (uint32_t i = 0; i < node.count; i++)
            justify(system, operand(system, term, i), successor);
    } else {
        Term ending = operand(system, term, node.op == OP_UNTIL);
        Term meanwhile = operand(system, term, node.op == OP_RELEASE);
        bool ends = price_of(system, ending) <= price_of_postponing(system, term, node.op);
        if (ends)
            justify(system, ending, successor);
        else
            oblige(system, term, successor);
        if (!ends || node.op == OP_RELEASE)
            justify(system, meanwhile, successor);
    }
}

void transition_successor(Transition *system, const Obligations *state, Obligations *successor) {
    VEC_EXTEND_TO(&system->prices, system->problem->terms->store->nodes.count);
    marks_clear(&system->priced);
    marks_clear(&system->justified);
    marks_clear(&system->obliged);
    successor->count = 0;
    VEC_FOR_EACH (obligation, state)
        justify(system, obligation_term(*obligation), successor);
    VEC_FOR_EACH (invariant, &system->temporal)
        justify(system, *invariant, successor);
    indices_make_set(successor);
    system->sat.effort->work += system->temporal.count / 2;
    system->sat.effort->stats->states++;
}
