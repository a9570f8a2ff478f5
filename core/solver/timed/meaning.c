#include "core/solver/timed/meaning.h"

enum { MOST_GATES = 200000 };

static const Point FIRST = {FIRST_STEP, 0}, LAST = {LAST_STEP, 0};

// What U or S looks at. For S the near end is the later one.
typedef struct {
    int64_t direction;
    Point near, far; // Without an upper bound, `far` is the edge.
    Point edge;      // Of the trace, in that direction.
    bool one_step;
} Window;

static Window window_of(FormulaNode node, Point origin) {
    int64_t direction = node.op == OP_BOUNDED_UNTIL ? 1 : -1;
    Point edge = direction > 0 ? LAST : FIRST;
    Point far =
        node.bounds.high == ENDLESS ? edge : point_plus(origin, direction * node.bounds.high);
    return (Window){direction, point_plus(origin, direction * node.bounds.low), far, edge,
                    node.bounds.low == node.bounds.high};
}

// Pushes that, in the window's direction, `a` is not beyond `b`.
static void push_within(Circuit *circuit, const Window *window, Point a, Point b) {
    circuit_push(circuit, window->direction > 0 ? circuit_order(circuit, a, b)
                                                : circuit_order(circuit, b, a));
}

// Pushes that the claim holds from the window's near end up to `end`.
static void push_throughout(Circuit *circuit, const Window *window, Claim claim, Point end) {
    if (claim == CLAIM_TRUE)
        return;
    Point from = window->direction > 0 ? window->near : end;
    GateId range = circuit_range(circuit, claim, from, window->direction > 0 ? end : window->near);
    // The first candidate would break it there, and this instance brings no new variable.
    if (claim_node(circuit->kernel, claim).op == OP_ATOM)
        meaning_instantiate(circuit, range, from);
    circuit_push(circuit, range);
}

// Pushes that the point is a step in the window, and that the claim holds there.
static void push_found(Circuit *circuit, const Window *window, Claim claim, Point point) {
    push_within(circuit, window, window->near, point);
    push_within(circuit, window, point, window->far);
    push_within(circuit, window, point, window->edge);
    circuit_push(circuit, meaning_at(circuit, claim, point));
}

static GateId until(Circuit *circuit, const Window *window, Claim pass, Claim goal) {
    uint32_t from = circuit->pending.count;
    Point reached = window->one_step ? window->near : circuit_new_point(circuit, window->near);
    push_found(circuit, window, goal, reached);
    push_throughout(circuit, window, pass, point_plus(reached, -window->direction));
    return circuit_junction(circuit, GATE_ALL, from);
}

// `kept` holds up to a stop: where `releasing` holds, or where the window or the trace ends.
static GateId release(Circuit *circuit, const Window *window, Claim releasing, Claim kept) {
    uint32_t from = circuit->pending.count;
    if (window->one_step) {
        push_within(circuit, window, point_plus(window->edge, window->direction), window->near);
        circuit_push(circuit, meaning_at(circuit, kept, window->near));
        return circuit_junction(circuit, GATE_ANY, from);
    }
    Point stop = window->far;
    if (releasing != CLAIM_FALSE) {
        stop = circuit_new_point(circuit, window->edge);
        push_within(circuit, window, window->edge, stop);
        push_within(circuit, window, window->far, stop);
        uint32_t released = circuit->pending.count;
        push_found(circuit, window, releasing, stop);
        circuit_push(circuit, circuit_junction(circuit, GATE_ALL, released));
        circuit_push(circuit, circuit_junction(circuit, GATE_ANY, from));
    }
    push_throughout(circuit, window, kept, stop);
    return circuit_junction(circuit, GATE_ALL, from);
}

static GateId expand(Circuit *circuit, Claim claim, Point point) {
    FormulaNode node = claim_node(circuit->kernel, claim);
    if (node.op == OP_AND) {
        uint32_t from = circuit->pending.count;
        for (uint32_t i = 0; i < node.count; i++)
            circuit_push(circuit,
                         meaning_at(circuit, claim_operand(circuit->kernel, claim, i), point));
        return circuit_junction(circuit, claim_is_negated(claim) ? GATE_ANY : GATE_ALL, from);
    }
    Window window = window_of(node, point);
    Claim left = claim_operand(circuit->kernel, claim, 0);
    Claim right = claim_operand(circuit->kernel, claim, 1);
    return claim_is_negated(claim) ? release(circuit, &window, left, right)
                                   : until(circuit, &window, left, right);
}

GateId meaning_at(Circuit *circuit, Claim claim, Point point) {
    if (claim == CLAIM_TRUE || claim == CLAIM_FALSE)
        return claim == CLAIM_TRUE ? GATE_TRUE : GATE_FALSE;
    if (claim_node(circuit->kernel, claim).op == OP_ATOM)
        return circuit_pin(circuit, claim, point);
    if (circuit->gates.count > MOST_GATES) {
        circuit->sat.effort->out_of_memory = true;
        return GATE_TRUE;
    }
    GateKey key = {{claim, point.variable}, point.offset};
    GateId gate = circuit_find(circuit, key);
    if (gate == NO_INDEX) {
        gate = expand(circuit, claim, point);
        circuit_remember(circuit, key, gate);
    }
    return gate;
}

static void push_before(Circuit *circuit, Point early, Point late) {
    circuit_push(circuit, circuit_order(circuit, point_plus(early, 1), late));
}

void meaning_instantiate(Circuit *circuit, GateId range, Point point) {
    Gate gate = circuit->gates.items[range];
    uint32_t from = circuit->pending.count;
    push_before(circuit, point, gate.from);
    push_before(circuit, gate.to, point);
    push_before(circuit, point, FIRST);
    push_before(circuit, LAST, point);
    circuit_push(circuit, meaning_at(circuit, gate.claim, point));
    circuit_add_instance(circuit, range, point, from);
}

// The lemmas hold off the trace too, if every atom is taken to be false there.
void meaning_keep_apart(Circuit *circuit, GateId one, GateId other) {
    Point a = circuit->gates.items[one].from, b = circuit->gates.items[other].from;
    uint32_t from = circuit->pending.count;
    push_before(circuit, a, b);
    push_before(circuit, b, a);
    circuit_add_lemma(
        circuit, (Lemma){{one, other}, .conclusion = circuit_junction(circuit, GATE_ANY, from)});
}

static bool has_change(const Circuit *circuit, GateId earlier, GateId later) {
    VEC_FOR_EACH (lemma, &circuit->lemmas)
        if (lemma->is_change && lemma->pins[0] == earlier && lemma->pins[1] == later)
            return true;
    return false;
}

bool meaning_change_between(Circuit *circuit, GateId earlier, GateId later, Point *change) {
    bool may_end = later == GATE_TRUE;
    later = may_end ? earlier : later;
    if (has_change(circuit, earlier, later))
        return false;
    Gate before = circuit->gates.items[earlier];
    Point limit = may_end ? point_plus(LAST, 1) : circuit->gates.items[later].from;
    *change = circuit_new_point(circuit, before.from);
    uint32_t from = circuit->pending.count;
    circuit_push(circuit, circuit_order(circuit, limit, before.from));
    push_before(circuit, before.from, FIRST);
    uint32_t changing = circuit->pending.count;
    circuit_push(circuit, circuit_order(circuit, before.from, *change));
    push_before(circuit, *change, limit);
    circuit_push(circuit, circuit_pin(circuit, before.claim, *change));
    uint32_t afterwards = circuit->pending.count;
    if (may_end)
        circuit_push(circuit, circuit_order(circuit, LAST, *change));
    circuit_push(circuit, circuit_pin(circuit, before.claim ^ 1, point_plus(*change, 1)));
    circuit_push(circuit, circuit_junction(circuit, GATE_ANY, afterwards));
    circuit_push(circuit, circuit_junction(circuit, GATE_ALL, changing));
    circuit_add_lemma(
        circuit,
        (Lemma){{earlier, later}, circuit_junction(circuit, GATE_ANY, from), .is_change = true});
    return true;
}
