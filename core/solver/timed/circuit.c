#include "core/solver/timed/circuit.h"

// The first word of a key is a claim, or one of these, which no claim is.
enum { KEY_ORDER, KEY_PAIR };

static GateId add_gate(Circuit *circuit, Gate gate) {
    VEC_PUSH(&circuit->gates, gate);
    return circuit->gates.count - 1;
}

static Literal literal_of(const Circuit *circuit, GateId gate) {
    return circuit->gates.items[gate].literal;
}

void circuit_init(Circuit *circuit, Kernel *kernel, Effort *effort) {
    *circuit = (Circuit){.kernel = kernel};
    sat_init(&circuit->sat, effort);
    add_gate(circuit, (Gate){.kind = GATE_ALL, .literal = LITERAL_TRUE});
    add_gate(circuit, (Gate){.kind = GATE_ANY, .literal = LITERAL_FALSE});
    VEC_EXTEND_TO(&circuit->times, LAST_STEP + 1);
}

void circuit_free(Circuit *circuit) {
    sat_free(&circuit->sat);
    VEC_FREE(&circuit->gates);
    VEC_FREE(&circuit->operands);
    VEC_FREE(&circuit->lemmas);
    VEC_FREE(&circuit->times);
    VEC_FREE(&circuit->known);
    hash_index_free(&circuit->index);
    VEC_FREE(&circuit->pending);
    VEC_FREE(&circuit->clause);
}

Point circuit_new_point(Circuit *circuit, Point guess) {
    int64_t time = circuit_time(circuit, guess);
    VEC_PUSH(&circuit->times, time);
    return (Point){circuit->times.count - 1, 0};
}

static uint32_t hash_of(GateKey key) {
    return hash_combine(hash_combine(key.words[0] * 31 + key.words[1], key.words[2]),
                        (uint32_t)key.number);
}

static KnownGate *find_known(const Circuit *circuit, GateKey key) {
    HashProbe probe = hash_index_probe(&circuit->index, hash_of(key));
    for (uint32_t i; hash_index_next(&circuit->index, &probe, &i);) {
        KnownGate *known = &circuit->known.items[i];
        if (memcmp(known->key.words, key.words, sizeof key.words) == 0 &&
            known->key.number == key.number)
            return known;
    }
    return NULL;
}

GateId circuit_find(const Circuit *circuit, GateKey key) {
    const KnownGate *known = find_known(circuit, key);
    return known ? known->gate : NO_INDEX;
}

void circuit_remember(Circuit *circuit, GateKey key, GateId gate) {
    hash_index_add(&circuit->index, hash_of(key), circuit->known.count);
    VEC_PUSH(&circuit->known, (KnownGate){key, gate});
}

// Moves the pending operands into a gate, without the neutral ones. False if one is decisive.
static bool gather(Circuit *circuit, Gate *gate, uint32_t from) {
    GateId neutral = gate->kind == GATE_ALL ? GATE_TRUE : GATE_FALSE;
    bool open = true;
    gate->first = circuit->operands.count;
    for (uint32_t i = from; i < circuit->pending.count; i++) {
        GateId operand = circuit->pending.items[i];
        open &= operand != (neutral ^ 1);
        if (operand != neutral)
            VEC_PUSH(&circuit->operands, operand);
    }
    circuit->pending.count = from;
    gate->count = circuit->operands.count - gate->first;
    return open;
}

static GateId add_junction(Circuit *circuit, Gate gate) {
    circuit->clause.count = 0;
    VEC_PUSH(&circuit->clause, literal_not(gate.literal));
    for (uint32_t i = 0; i < gate.count; i++) {
        Literal operand = literal_of(circuit, circuit->operands.items[gate.first + i]);
        if (gate.kind == GATE_ALL)
            SAT_ADD(&circuit->sat, literal_not(gate.literal), operand);
        else
            VEC_PUSH(&circuit->clause, operand);
    }
    if (gate.kind == GATE_ANY)
        sat_add(&circuit->sat, circuit->clause.items, circuit->clause.count);
    return add_gate(circuit, gate);
}

GateId circuit_junction(Circuit *circuit, GateKind kind, uint32_t from) {
    Gate gate = {.kind = kind};
    if (!gather(circuit, &gate, from))
        return kind == GATE_ALL ? GATE_FALSE : GATE_TRUE;
    if (gate.count < 2)
        return gate.count ? VEC_POP(&circuit->operands) : kind == GATE_ALL ? GATE_TRUE : GATE_FALSE;
    gate.literal = sat_variable(&circuit->sat, VARIABLE_FREE);
    return add_junction(circuit, gate);
}

// Of the orders between two variables, each implies the next looser one.
static void link_order(Circuit *circuit, GateId added) {
    Gate *gates = circuit->gates.items;
    GateKey key = {{KEY_PAIR, gates[added].from.variable, gates[added].to.variable}, 0};
    if (!find_known(circuit, key))
        circuit_remember(circuit, key, GATE_TRUE);
    GateId *link = &find_known(circuit, key)->gate, tighter = GATE_FALSE;
    for (; *link != GATE_TRUE && gates[*link].to.offset < gates[added].to.offset;
         link = &gates[*link].next)
        tighter = *link;
    gates[added].next = *link;
    if (tighter != GATE_FALSE)
        SAT_ADD(&circuit->sat, literal_not(gates[tighter].literal), gates[added].literal);
    if (*link != GATE_TRUE)
        SAT_ADD(&circuit->sat, literal_not(gates[added].literal), gates[*link].literal);
    *link = added;
}

// The gate for `early <= late + slack`, which is followed by that for the opposite.
static GateId order_of_variables(Circuit *circuit, uint32_t early, uint32_t late, int64_t slack) {
    GateKey key = {{KEY_ORDER, early, late}, slack};
    GateId gate = circuit_find(circuit, key);
    if (gate != NO_INDEX)
        return gate;
    Point from = {early, 0}, to = {late, slack};
    bool holds_now = circuit_time(circuit, from) <= circuit_time(circuit, to);
    Literal literal = sat_variable(&circuit->sat, VARIABLE_EARLY) ^ holds_now;
    gate = add_gate(circuit, (Gate){GATE_ORDER, literal, .from = from, .to = to});
    add_gate(circuit,
             (Gate){GATE_ORDER, literal_not(literal), .from = point_plus(to, 1), .to = from});
    circuit_remember(circuit, key, gate);
    link_order(circuit, gate);
    return gate;
}

GateId circuit_order(Circuit *circuit, Point early, Point late) {
    int64_t slack = late.offset - early.offset;
    if (slack >= 0 && (early.variable == late.variable || early.variable == FIRST_STEP))
        return GATE_TRUE;
    if (slack < 0 && (early.variable == late.variable || late.variable == FIRST_STEP))
        return GATE_FALSE;
    return early.variable < late.variable
               ? order_of_variables(circuit, early.variable, late.variable, slack)
               : order_of_variables(circuit, late.variable, early.variable, -slack - 1) + 1;
}

GateId circuit_pin(Circuit *circuit, Claim literal, Point point) {
    Claim positive = literal & ~1u;
    GateKey key = {{positive, point.variable, true}, point.offset};
    GateId gate = circuit_find(circuit, key);
    if (gate == NO_INDEX) {
        bool usual = sketch_holds(circuit->backdrop, claim_node(circuit->kernel, literal).atom, 0);
        Literal holds = sat_variable(&circuit->sat, VARIABLE_SHUNNED) ^ usual;
        gate = add_gate(circuit, (Gate){GATE_PIN, holds, positive, .from = point});
        add_gate(circuit, (Gate){GATE_PIN, literal_not(holds), positive + 1, .from = point});
        circuit_remember(circuit, key, gate);
    }
    return gate + claim_is_negated(literal);
}

GateId circuit_range(Circuit *circuit, Claim claim, Point from, Point to) {
    Literal literal = sat_variable(&circuit->sat, VARIABLE_FREE);
    return add_gate(circuit, (Gate){GATE_RANGE, literal, claim, .from = from, .to = to});
}

void circuit_add_instance(Circuit *circuit, GateId range, Point point, uint32_t from) {
    Gate instance = {GATE_ANY, literal_of(circuit, range), .next = circuit->gates.items[range].next,
                     .from = point};
    gather(circuit, &instance, from);
    GateId added = add_junction(circuit, instance);
    circuit->gates.items[range].next = added;
}

void circuit_add_lemma(Circuit *circuit, Lemma lemma) {
    SAT_ADD(&circuit->sat, literal_not(literal_of(circuit, lemma.pins[0])),
            literal_not(literal_of(circuit, lemma.pins[1])), literal_of(circuit, lemma.conclusion));
    VEC_PUSH(&circuit->lemmas, lemma);
}

void circuit_forbid(Circuit *circuit, const IndexVec *gates) {
    circuit->clause.count = 0;
    VEC_FOR_EACH (gate, gates)
        VEC_PUSH(&circuit->clause, literal_not(literal_of(circuit, *gate)));
    sat_add(&circuit->sat, circuit->clause.items, circuit->clause.count);
}
