#include "core/solver/timed/candidate.h"

#include "core/base/order.h"
#include "core/base/sort.h"
#include "core/solver/timed/meaning.h"

void candidate_free(Candidate *candidate) {
    marks_free(&candidate->needed);
    VEC_FREE(&candidate->orders);
    VEC_FREE(&candidate->ranges);
    VEC_FREE(&candidate->pins);
    VEC_FREE(&candidate->stack);
}

static void need(Candidate *candidate, GateId gate) {
    if (marks_add(&candidate->needed, gate))
        VEC_PUSH(&candidate->stack, gate);
}

static void need_one(Candidate *candidate, const Circuit *circuit, const Gate *any) {
    GateId chosen = GATE_TRUE;
    for (uint32_t i = any->count; i-- > 0;) {
        GateId operand = circuit->operands.items[any->first + i];
        if (marks_contain(&candidate->needed, operand))
            return;
        if (sat_value(&circuit->sat, circuit->gates.items[operand].literal))
            chosen = operand;
    }
    need(candidate, chosen);
}

static void visit(Candidate *candidate, const Circuit *circuit, GateId id) {
    const Gate *gate = &circuit->gates.items[id];
    switch (gate->kind) {
    case GATE_ALL:
        for (uint32_t i = 0; i < gate->count; i++)
            need(candidate, circuit->operands.items[gate->first + i]);
        break;
    case GATE_ANY: need_one(candidate, circuit, gate); break;
    case GATE_ORDER: VEC_PUSH(&candidate->orders, id); break;
    case GATE_PIN:
        VEC_PUSH(&candidate->pins, (Pin){claim_node(circuit->kernel, gate->claim).atom, 0, id,
                                         !claim_is_negated(gate->claim)});
        break;
    case GATE_RANGE:
        VEC_PUSH(&candidate->ranges, id);
        for (GateId next = gate->next; next != GATE_TRUE; next = circuit->gates.items[next].next)
            need(candidate, next);
    }
}

void candidate_justify(Candidate *candidate, const Circuit *circuit, const IndexVec *roots) {
    marks_clear(&candidate->needed);
    candidate->orders.count = candidate->ranges.count = candidate->pins.count = 0;
    VEC_FOR_EACH (root, roots)
        need(candidate, *root);
    while (candidate->stack.count) {
        while (candidate->stack.count)
            visit(candidate, circuit, VEC_POP(&candidate->stack));
        VEC_FOR_EACH (lemma, &circuit->lemmas)
            if (marks_contain(&candidate->needed, lemma->pins[0]) &&
                marks_contain(&candidate->needed, lemma->pins[1]))
                need(candidate, lemma->conclusion);
    }
    indices_make_set(&candidate->orders);
}

static int compare_by_step(const void *left, const void *right) {
    const Pin *a = left, *b = right;
    return a->step != b->step ? ORDER_OF(a->step, b->step) : ORDER_OF(a->gate, b->gate);
}

static int compare_by_atom(const void *left, const void *right) {
    const Pin *a = left, *b = right;
    return a->atom != b->atom ? ORDER_OF(a->atom, b->atom) : compare_by_step(left, right);
}

// An activity goes on until the next one starts.
static bool end_activities(Candidate *candidate, Circuit *circuit, const Marks *activities) {
    VEC_SORT(&candidate->pins, compare_by_step);
    bool peaceful = true;
    Pin running = {0};
    for (uint32_t i = 0, count = candidate->pins.count; i < count; i++) {
        Pin pin = candidate->pins.items[i];
        if (!pin.holds || !marks_contain(activities, pin.atom))
            continue;
        if (running.holds && running.atom != pin.atom && running.step == pin.step) {
            meaning_keep_apart(circuit, running.gate, pin.gate);
            peaceful = false;
        } else if (running.holds && running.atom != pin.atom) {
            VEC_PUSH(&candidate->pins, (Pin){running.atom, pin.step, pin.gate, false});
        }
        running = pin;
    }
    return peaceful;
}

bool candidate_place(Candidate *candidate, Circuit *circuit, const Marks *activities) {
    bool has_activity = false, peaceful = true;
    uint32_t kept = 0;
    VEC_FOR_EACH (pin, &candidate->pins) {
        int64_t time = circuit_time(circuit, circuit->gates.items[pin->gate].from);
        if (time < 0 || time > circuit->times.items[LAST_STEP])
            continue;
        pin->step = (uint32_t)time;
        has_activity |= marks_contain(activities, pin->atom);
        candidate->pins.items[kept++] = *pin;
    }
    candidate->pins.count = kept;
    if (has_activity && !end_activities(candidate, circuit, activities))
        return false;
    VEC_SORT(&candidate->pins, compare_by_atom);
    for (uint32_t i = 1; i < candidate->pins.count; i++) {
        Pin a = candidate->pins.items[i - 1], b = candidate->pins.items[i];
        if (a.atom == b.atom && a.step == b.step && a.holds != b.holds) {
            meaning_keep_apart(circuit, a.gate, b.gate);
            peaceful = false;
        }
    }
    return peaceful;
}

void candidate_draw(const Candidate *candidate, const Circuit *circuit, bool quiet,
                    Sketch *sketch) {
    sketch_clear(sketch, (uint32_t)circuit->times.items[LAST_STEP] + 1);
    bool usual = false;
    for (uint32_t i = 0; i < candidate->pins.count; i++) {
        const Pin *pin = &candidate->pins.items[i];
        if (i == 0 || pin[-1].atom != pin->atom) {
            usual = sketch_holds(circuit->backdrop, pin->atom, 0);
            sketch_add_row(sketch, pin->atom, usual);
        } else if (pin[-1].step == pin->step) {
            continue;
        }
        sketch_put(sketch, pin->step, pin->holds);
        if (quiet && pin->step + 1 < sketch->length)
            sketch_put(sketch, pin->step + 1, usual);
    }
}

uint32_t candidate_find_pin(const Candidate *candidate, Atom atom, uint32_t step) {
    Pin wanted = {.atom = atom, .step = step};
    return COUNT_WHILE(i, candidate->pins.count,
                       compare_by_atom(&candidate->pins.items[i], &wanted) < 0);
}
