#include "core/solver/timed/refine.h"

#include "core/base/int_map.h"
#include "core/solver/timed/meaning.h"

enum { MOST_VISITS = 200, MOST_BREACHES = 4, CREEPING_INSTANCES = 2 };

// The search for what makes a claim fail at one step.
typedef struct {
    Circuit *circuit;
    const Candidate *candidate;
    Replay *replay;
    int64_t breach; // That step.
    uint32_t visits;
    const Pin *culprit; // The oldest pin to blame; NULL if none.
    bool end_is_near;   // The claim fails for want of one more step.
} Blame;

static Runs runs_of(Replay *replay, Claim claim) {
    Runs runs = replay_runs(replay, claim / 2);
    return claim_is_negated(claim) ? runs_not(runs) : runs;
}

static void blame_atom(Blame *blame, Atom atom, uint32_t step) {
    uint32_t position = candidate_find_pin(blame->candidate, atom, step);
    if (position == blame->candidate->pins.count)
        return;
    const Pin *pin = &blame->candidate->pins.items[position];
    if (pin->atom == atom && pin->step == step &&
        (!blame->culprit || pin->gate < blame->culprit->gate))
        blame->culprit = pin;
}

// An operator starts to fail where an operand does so at one end of its window.
static void blame_claim(Blame *blame, Claim claim, int64_t step) {
    const Kernel *kernel = blame->circuit->kernel;
    blame->end_is_near |= step == blame->replay->sketch->length;
    if (step < 0 || step >= blame->replay->sketch->length || blame->visits++ > MOST_VISITS ||
        runs_contain(&blame->replay->flips, runs_of(blame->replay, claim), (uint32_t)step))
        return;
    FormulaNode node = claim_node(kernel, claim);
    if (node.op == OP_ATOM)
        blame_atom(blame, node.atom, (uint32_t)step);
    int64_t direction = node.op == OP_BOUNDED_SINCE ? -1 : 1;
    for (uint32_t i = 0; i < node.count; i++)
        blame_claim(blame, claim_operand(kernel, claim, i), step + direction * node.bounds.low);
    if (claim_is_negated(claim) && node.bounds.high > node.bounds.low)
        blame_claim(blame, claim_operand(kernel, claim, 1), step + direction * node.bounds.high);
}

static Point point_of_breach(const Blame *blame, const Gate *range) {
    const Circuit *circuit = blame->circuit;
    Point anchor = {FIRST_STEP, 0};
    if (blame->culprit)
        anchor = circuit->gates.items[blame->culprit->gate].from;
    else if (circuit_time(circuit, range->from) == blame->breach)
        anchor = range->from;
    else if (blame->end_is_near)
        anchor = (Point){LAST_STEP, 0};
    return point_plus(anchor, blame->breach - circuit_time(circuit, anchor));
}

// The next pin of the same atom in that direction, or NULL.
static const Pin *beside(const Blame *blame, const Pin *pin, int64_t direction) {
    int64_t position = pin - blame->candidate->pins.items + direction;
    bool exists = position >= 0 && position < blame->candidate->pins.count;
    return exists && pin[direction].atom == pin->atom ? pin + direction : NULL;
}

// Not so the pin that stands for the end of an activity.
static bool is_stated(const Blame *blame, const Pin *pin) {
    const Circuit *circuit = blame->circuit;
    Claim claim = circuit->gates.items[pin->gate].claim;
    return claim_node(circuit->kernel, claim).atom == pin->atom &&
           claim_is_negated(claim) != pin->holds;
}

// Of the pins that say the same as this one, up to the next change in that direction.
static GateId oldest_alike(const Blame *blame, const Pin *pin, int64_t direction) {
    GateId oldest = pin->gate;
    for (const Pin *other = pin; other && other->holds == pin->holds;
         other = beside(blame, other, direction))
        oldest = other->gate < oldest && is_stated(blame, other) ? other->gate : oldest;
    return oldest;
}

// The last pin before a change at the culprit, or before the end of the trace. NULL if there is
// neither.
static const Pin *before_change(const Blame *blame) {
    const Pin *pin = blame->culprit, *other = beside(blame, pin, -1);
    if (other && other->holds != pin->holds)
        return other;
    while ((other = beside(blame, pin, 1)) && other->step == pin->step)
        pin = other;
    bool changes =
        other ? other->step == pin->step + 1 && other->holds != pin->holds : blame->end_is_near;
    return changes ? pin : NULL;
}

// Requiring a range at one step after another only moves the breach along. Name the step at which
// the culprit's atom changes instead, and require it there. False if that has been done.
static bool leap(const Blame *blame, GateId range) {
    const Pin *earlier = before_change(blame), *later = earlier ? beside(blame, earlier, 1) : NULL;
    if (!earlier || !is_stated(blame, earlier) || (later && !is_stated(blame, later)))
        return false;
    Point change;
    if (!meaning_change_between(blame->circuit, oldest_alike(blame, earlier, -1),
                                later ? oldest_alike(blame, later, 1) : GATE_TRUE, &change))
        return false;
    int64_t step = (int64_t)(later ? later->step : blame->replay->sketch->length) - 1;
    meaning_instantiate(blame->circuit, range, point_plus(change, blame->breach - step));
    return true;
}

// How often the range is required at points that move with this variable.
static uint32_t instances_on(const Circuit *circuit, GateId range, uint32_t variable) {
    const Gate *gates = circuit->gates.items;
    uint32_t count = 0;
    for (GateId next = gates[range].next; next != GATE_TRUE; next = gates[next].next)
        count += gates[next].from.variable == variable;
    return count;
}

// A step that a leap has named may be the culprit's too, and so would never be blamed.
static void require_at_namesakes(const Blame *blame, GateId range) {
    Circuit *circuit = blame->circuit;
    for (const Pin *pin = beside(blame, blame->culprit, 1);
         pin && pin->step == blame->culprit->step; pin = beside(blame, pin, 1)) {
        Point point = circuit->gates.items[pin->gate].from;
        if (!instances_on(circuit, range, point.variable))
            meaning_instantiate(circuit, range, point_plus(point, blame->breach - pin->step));
    }
}

static void mend(Blame *blame, GateId id) {
    Circuit *circuit = blame->circuit;
    const Gate *gates = circuit->gates.items;
    // If the range is required there already, one inside it is broken too, and is the one to mend.
    for (GateId next = gates[id].next; next != GATE_TRUE; next = gates[next].next)
        if (circuit_time(circuit, gates[next].from) == blame->breach)
            return;
    blame_claim(blame, gates[id].claim, blame->breach);
    Point point = point_of_breach(blame, &gates[id]);
    if (blame->culprit && instances_on(circuit, id, point.variable) >= CREEPING_INSTANCES) {
        if (leap(blame, id))
            return;
        require_at_namesakes(blame, id);
    }
    meaning_instantiate(circuit, id, point);
}

bool refine_range(Circuit *circuit, const Candidate *candidate, Replay *replay, GateId range) {
    Gate gate = circuit->gates.items[range];
    int64_t step = circuit_time(circuit, gate.from), end = circuit_time(circuit, gate.to) + 1;
    step = step < 0 ? 0 : step;
    end = end < replay->sketch->length ? end : replay->sketch->length;
    if (step >= end)
        return false;
    Runs runs = runs_of(replay, gate.claim);
    uint32_t breaches = 0;
    for (uint32_t flips = runs_flips_until(&replay->flips, runs, (uint32_t)step);
         step < end && breaches < MOST_BREACHES; flips++) {
        if (runs.initially == flips % 2) {
            breaches++;
            mend(&(Blame){circuit, candidate, replay, .breach = step}, range);
        }
        step = flips < runs.count ? replay->flips.items[runs.first + flips] : end;
    }
    return breaches > 0;
}

// By literal: a range that has not been required yet and has it as an alternative.
static IntMap untried_ranges(const Circuit *circuit, const Candidate *candidate) {
    IntMap ranges = {0};
    VEC_FOR_EACH (range, &candidate->ranges) {
        Gate gate = circuit->gates.items[*range];
        FormulaNode node = claim_node(circuit->kernel, gate.claim);
        if (gate.next != GATE_TRUE || node.op != OP_AND || !claim_is_negated(gate.claim))
            continue;
        for (uint32_t i = 0; i < node.count; i++)
            int_map_put(&ranges, claim_operand(circuit->kernel, gate.claim, i), *range);
    }
    return ranges;
}

void refine_ahead(Circuit *circuit, const Candidate *candidate, GateId first) {
    IntMap ranges = untried_ranges(circuit, candidate);
    for (GateId id = first; id < circuit->gates.count; id++) {
        for (uint32_t i = 0; i < circuit->gates.items[id].count; i++) {
            Gate operand =
                circuit->gates.items[circuit->operands.items[circuit->gates.items[id].first + i]];
            GateId range =
                operand.kind == GATE_PIN ? int_map_get(&ranges, operand.claim ^ 1) : GATE_TRUE;
            if (range != GATE_TRUE && circuit->gates.items[range].next == GATE_TRUE)
                meaning_instantiate(circuit, range, operand.from);
        }
    }
    int_map_free(&ranges);
}
