// The normal form's rewrites hold on finite traces only, so this encodes the formulas as written:
// for one shape of lasso, a gate per subformula and step that equals its truth value there.
#include "core/solver/unrolling/lasso.h"

#include "core/base/int_map.h"
#include "core/solver/sat/sat.h"

enum {
    LONGEST_PREFIX = 4,
    LONGEST_LOOP = 6,
    LONGEST = LONGEST_PREFIX + LONGEST_LOOP,
    WORK_LIMIT = 300000, // An explanation is not worth a noticeable wait.
};

typedef struct {
    Literal at[LONGEST];
} Row;

typedef struct {
    const FormulaStore *store;
    Sat sat;
    uint32_t loop_start, length;
    IntMap row_numbers; // By formula: an index into `rows`, plus one.
    Vec(Row) rows;
    FormulaVec atoms;
} Circuit;

static Literal gate_and(Circuit *circuit, Literal a, Literal b) {
    if (a == LITERAL_FALSE || b == LITERAL_TRUE || a == b)
        return a;
    if (b == LITERAL_FALSE || a == LITERAL_TRUE)
        return b;
    Literal gate = sat_variable(&circuit->sat, VARIABLE_FREE);
    SAT_ADD(&circuit->sat, literal_not(gate), a);
    SAT_ADD(&circuit->sat, literal_not(gate), b);
    SAT_ADD(&circuit->sat, gate, literal_not(a), literal_not(b));
    return gate;
}

static Row constant(Literal value) {
    Row row;
    for (uint32_t step = 0; step < LONGEST; step++)
        row.at[step] = value;
    return row;
}

static Row negation(Row row) {
    for (uint32_t step = 0; step < LONGEST; step++)
        row.at[step] = literal_not(row.at[step]);
    return row;
}

static Row both(Circuit *circuit, Row a, Row b) {
    for (uint32_t step = 0; step < circuit->length; step++)
        a.at[step] = gate_and(circuit, a.at[step], b.at[step]);
    return a;
}

static Row either(Circuit *circuit, Row a, Row b) {
    return negation(both(circuit, negation(a), negation(b)));
}

// `b | (a & neighbour)`
static Literal gate_expand(Circuit *circuit, Literal a, Literal b, Literal neighbour) {
    Literal waits = gate_and(circuit, a, neighbour);
    return literal_not(gate_and(circuit, literal_not(b), literal_not(waits)));
}

static Row next(const Circuit *circuit, Row row) {
    Row result = row;
    for (uint32_t step = 0; step < circuit->length; step++)
        result.at[step] = row.at[step + 1 < circuit->length ? step + 1 : circuit->loop_start];
    return result;
}

// Going round the loop once finds the value at its start; the second pass then has all it needs.
static Row until(Circuit *circuit, Row a, Row b) {
    Row result = b;
    Literal later = LITERAL_FALSE;
    for (uint32_t step = circuit->length; step-- > circuit->loop_start;)
        later = gate_expand(circuit, a.at[step], b.at[step], later);
    for (uint32_t step = circuit->length; step-- > 0;)
        later = result.at[step] = gate_expand(circuit, a.at[step], b.at[step], later);
    return result;
}

// Beyond one round of the lasso, a longer window or a later start sees nothing new.
static Row bounded_until(Circuit *circuit, Row a, Row b, Bounds bounds) {
    Row result = b;
    for (uint32_t i = 0; i < bounds.high - bounds.low && i < circuit->length; i++)
        result = either(circuit, b, both(circuit, a, next(circuit, result)));
    uint32_t delay = bounds.low, period = circuit->length - circuit->loop_start;
    if (delay > circuit->length)
        delay = circuit->length + (delay - circuit->length) % period;
    for (uint32_t i = 0; i < delay; i++)
        result = next(circuit, result);
    return result;
}

// A row stands for every round of the loop, so the loop must be entered with the same past each
// time. That loses some lassos, and invents none.
static Row previous(Circuit *circuit, Row row) {
    Row result = constant(LITERAL_FALSE);
    for (uint32_t step = 1; step < circuit->length; step++)
        result.at[step] = row.at[step - 1];
    Literal first_time = result.at[circuit->loop_start], again = row.at[circuit->length - 1];
    SAT_ADD(&circuit->sat, literal_not(first_time), again);
    SAT_ADD(&circuit->sat, first_time, literal_not(again));
    return result;
}

static Row since(Circuit *circuit, Row a, Row b) {
    for (uint32_t step = 1; step < circuit->length; step++)
        b.at[step] = gate_expand(circuit, a.at[step], b.at[step], b.at[step - 1]);
    previous(circuit, b);
    return b;
}

// Each row on the way must repeat with the loop, so a long window soon adds nothing new.
static Row bounded_since(Circuit *circuit, Row a, Row b, Bounds bounds) {
    Row result = b;
    for (uint32_t i = 0; i < bounds.high - bounds.low && i <= circuit->length; i++)
        result = either(circuit, b, both(circuit, a, previous(circuit, result)));
    for (uint32_t i = 0; i < bounds.low && i <= circuit->length; i++)
        result = previous(circuit, result);
    return result;
}

static Row row_of(Circuit *circuit, Formula formula);

static Row encode_operator(Circuit *circuit, FormulaNode node, Row a, Row b) {
    Row yes = constant(LITERAL_TRUE), not_a = negation(a), not_b = negation(b);
    switch (node.op) {
    case OP_NOT: return not_a;
    case OP_IMPLIES: return either(circuit, not_a, b);
    case OP_IFF: return either(circuit, both(circuit, a, b), both(circuit, not_a, not_b));
    case OP_EVENTUALLY: return until(circuit, yes, a);
    case OP_ALWAYS: return negation(until(circuit, yes, not_a));
    case OP_UNTIL: return until(circuit, a, b);
    case OP_RELEASE: return negation(until(circuit, not_a, not_b));
    case OP_WEAK_UNTIL: return negation(until(circuit, not_b, both(circuit, not_a, not_b)));
    case OP_STRONG_RELEASE: return until(circuit, b, both(circuit, a, b));
    case OP_BOUNDED_EVENTUALLY: return bounded_until(circuit, yes, a, node.bounds);
    case OP_BOUNDED_ALWAYS: return negation(bounded_until(circuit, yes, not_a, node.bounds));
    case OP_BOUNDED_UNTIL: return bounded_until(circuit, a, b, node.bounds);
    case OP_YESTERDAY: return previous(circuit, a);
    case OP_WEAK_YESTERDAY: return negation(previous(circuit, not_a));
    case OP_ONCE: return since(circuit, yes, a);
    case OP_HISTORICALLY: return negation(since(circuit, yes, not_a));
    case OP_SINCE: return since(circuit, a, b);
    case OP_BOUNDED_SINCE: return bounded_since(circuit, a, b, node.bounds);
    case OP_TRIGGERED: return negation(since(circuit, not_a, not_b));
    default: return next(circuit, a);
    }
}

static Row encode(Circuit *circuit, Formula formula) {
    FormulaNode node = formula_node(circuit->store, formula);
    Row row = constant(node.op == OP_TRUE || node.op == OP_AND ? LITERAL_TRUE : LITERAL_FALSE);
    if (node.op == OP_ATOM) {
        VEC_PUSH(&circuit->atoms, formula);
        for (uint32_t step = 0; step < circuit->length; step++)
            row.at[step] = sat_variable(&circuit->sat, VARIABLE_FREE);
    } else if (node.op == OP_AND || node.op == OP_OR) {
        for (uint32_t i = 0; i < node.count; i++) {
            Row operand = row_of(circuit, formula_operand(circuit->store, formula, i));
            row = node.op == OP_AND ? both(circuit, row, operand) : either(circuit, row, operand);
        }
    } else if (node.count) {
        row = row_of(circuit, formula_operand(circuit->store, formula, 0));
        Row right = row_of(circuit, formula_operand(circuit->store, formula, node.count - 1));
        row = encode_operator(circuit, node, row, right);
    }
    return row;
}

// Past the work limit the rows are wrong, but then nothing is solved.
static Row row_of(Circuit *circuit, Formula formula) {
    if (circuit->sat.effort->work >= WORK_LIMIT)
        return constant(LITERAL_FALSE);
    if (!int_map_get(&circuit->row_numbers, formula)) {
        Row row = encode(circuit, formula);
        VEC_PUSH(&circuit->rows, row);
        int_map_put(&circuit->row_numbers, formula, circuit->rows.count);
    }
    return circuit->rows.items[int_map_get(&circuit->row_numbers, formula) - 1];
}

static void require_everywhere(Circuit *circuit, Row row) {
    for (uint32_t step = 0; step < circuit->length; step++)
        SAT_ADD(&circuit->sat, row.at[step]);
}

static void require_alphabet(Circuit *circuit, const Alphabet *alphabet, IndexVec *idle) {
    Row busy = constant(LITERAL_FALSE);
    VEC_ASSIGN(idle, &alphabet->activities);
    indices_make_set(idle);
    IndexVec used = {0};
    VEC_FOR_EACH (formula, &circuit->atoms) {
        Atom atom = formula_node(circuit->store, *formula).atom;
        if (!indices_search(idle, atom))
            continue;
        Row row = row_of(circuit, *formula);
        require_everywhere(circuit, negation(both(circuit, busy, row)));
        busy = either(circuit, busy, row);
        VEC_PUSH(&used, atom);
    }
    indices_make_set(&used);
    idle->count = 0;
    VEC_FOR_EACH (activity, &alphabet->activities)
        if (!indices_search(&used, *activity))
            VEC_PUSH(idle, *activity);
    if (alphabet->closed && !idle->count)
        require_everywhere(circuit, busy);
    VEC_FREE(&used);
}

// Under a closed alphabet, a step without an activity gets one that no formula mentions.
static Trace *read_trace(Circuit *circuit, const Alphabet *alphabet, const IndexVec *idle) {
    Trace *trace = trace_new(circuit->length, atom_count(circuit->store));
    for (uint32_t step = 0; step < circuit->length; step++) {
        VEC_FOR_EACH (formula, &circuit->atoms) {
            const Row *row = &circuit->rows.items[int_map_get(&circuit->row_numbers, *formula) - 1];
            trace_set(trace, step, formula_node(circuit->store, *formula).atom,
                      sat_value(&circuit->sat, row->at[step]));
        }
        bool busy = false;
        VEC_FOR_EACH (activity, &alphabet->activities)
            busy |= trace_holds(trace, step, *activity);
        if (alphabet->closed && !busy && idle->count)
            trace_set(trace, step, idle->items[0], true);
    }
    return trace;
}

typedef struct {
    const FormulaStore *store;
    const Alphabet *alphabet;
    const FormulaVec *formulas;
    Effort effort;
} LassoSearch;

static Trace *try_shape(LassoSearch *search, uint32_t prefix, uint32_t loop) {
    Circuit circuit = {.store = search->store, .loop_start = prefix, .length = prefix + loop};
    sat_init(&circuit.sat, &search->effort);
    VEC_FOR_EACH (formula, search->formulas)
        SAT_ADD(&circuit.sat, row_of(&circuit, *formula).at[0]);
    IndexVec idle = {0};
    require_alphabet(&circuit, search->alphabet, &idle);
    Trace *trace = NULL;
    if (effort_remains(&search->effort) && sat_solve(&circuit.sat) == ANSWER_SAT)
        trace = read_trace(&circuit, search->alphabet, &idle);
    VEC_FREE(&idle);
    sat_free(&circuit.sat);
    int_map_free(&circuit.row_numbers);
    VEC_FREE(&circuit.rows);
    VEC_FREE(&circuit.atoms);
    return trace;
}

// A lasso with a short prefix is also one with the longest, so one question rules a loop out.
Lasso lasso_find(const FormulaStore *store, const Alphabet *alphabet, const FormulaVec *formulas,
                 const Budget *budget) {
    SolverStats uncounted = {0};
    LassoSearch search = {store,
                          alphabet,
                          formulas,
                          {.budget = budget, .turn_ends = WORK_LIMIT, .stats = &uncounted}};
    Lasso lasso = {.loop_start = LONGEST_PREFIX};
    for (uint32_t loop = 1; loop <= LONGEST_LOOP && !lasso.trace; loop++)
        lasso.trace = try_shape(&search, LONGEST_PREFIX, loop);
    for (uint32_t prefix = 0; lasso.trace && prefix < lasso.loop_start; prefix++) {
        Trace *shorter = try_shape(&search, prefix, lasso.trace->length - lasso.loop_start);
        if (shorter) {
            trace_delete(lasso.trace);
            lasso = (Lasso){shorter, prefix};
        }
    }
    return lasso;
}
