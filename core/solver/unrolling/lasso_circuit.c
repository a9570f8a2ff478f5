#include "core/solver/unrolling/lasso_circuit.h"

static Literal gate_and(LassoCircuit *circuit, Literal a, Literal b) {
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

Row row_constant(Literal value) {
    Row row;
    for (uint32_t step = 0; step < LONGEST_LASSO; step++)
        row.at[step] = value;
    return row;
}

Row row_negation(Row row) {
    for (uint32_t step = 0; step < LONGEST_LASSO; step++)
        row.at[step] = literal_not(row.at[step]);
    return row;
}

Row row_both(LassoCircuit *circuit, Row a, Row b) {
    for (uint32_t step = 0; step < circuit->length; step++)
        a.at[step] = gate_and(circuit, a.at[step], b.at[step]);
    return a;
}

Row row_either(LassoCircuit *circuit, Row a, Row b) {
    return row_negation(row_both(circuit, row_negation(a), row_negation(b)));
}

// `b | (a & neighbour)`
static Literal gate_expand(LassoCircuit *circuit, Literal a, Literal b, Literal neighbour) {
    Literal waits = gate_and(circuit, a, neighbour);
    return literal_not(gate_and(circuit, literal_not(b), literal_not(waits)));
}

static Row next(const LassoCircuit *circuit, Row row) {
    Row result = row;
    for (uint32_t step = 0; step < circuit->length; step++)
        result.at[step] = row.at[step + 1 < circuit->length ? step + 1 : circuit->loop_start];
    return result;
}

// Going round the loop once finds the value at its start; the second pass then has all it needs.
static Row until(LassoCircuit *circuit, Row a, Row b) {
    Row result = b;
    Literal later = LITERAL_FALSE;
    for (uint32_t step = circuit->length; step-- > circuit->loop_start;)
        later = gate_expand(circuit, a.at[step], b.at[step], later);
    for (uint32_t step = circuit->length; step-- > 0;)
        later = result.at[step] = gate_expand(circuit, a.at[step], b.at[step], later);
    return result;
}

// Beyond one round of the lasso, a longer window or a later start sees nothing new.
static Row bounded_until(LassoCircuit *circuit, Row a, Row b, Bounds bounds) {
    Row result = b;
    for (uint32_t i = 0; i < bounds.high - bounds.low && i < circuit->length; i++)
        result = row_either(circuit, b, row_both(circuit, a, next(circuit, result)));
    uint32_t delay = bounds.low, period = circuit->length - circuit->loop_start;
    if (delay > circuit->length)
        delay = circuit->length + (delay - circuit->length) % period;
    for (uint32_t i = 0; i < delay; i++)
        result = next(circuit, result);
    return result;
}

// A row stands for every round of the loop, so the loop must be entered with the same past each
// time. That loses some lassos, and invents none.
static Row previous(LassoCircuit *circuit, Row row) {
    Row result = row_constant(LITERAL_FALSE);
    for (uint32_t step = 1; step < circuit->length; step++)
        result.at[step] = row.at[step - 1];
    Literal first_time = result.at[circuit->loop_start], again = row.at[circuit->length - 1];
    SAT_ADD(&circuit->sat, literal_not(first_time), again);
    SAT_ADD(&circuit->sat, first_time, literal_not(again));
    return result;
}

static Row since(LassoCircuit *circuit, Row a, Row b) {
    for (uint32_t step = 1; step < circuit->length; step++)
        b.at[step] = gate_expand(circuit, a.at[step], b.at[step], b.at[step - 1]);
    previous(circuit, b);
    return b;
}

// Each row on the way must repeat with the loop, so a long window soon adds nothing new.
static Row bounded_since(LassoCircuit *circuit, Row a, Row b, Bounds bounds) {
    Row result = b;
    for (uint32_t i = 0; i < bounds.high - bounds.low && i <= circuit->length; i++)
        result = row_either(circuit, b, row_both(circuit, a, previous(circuit, result)));
    for (uint32_t i = 0; i < bounds.low && i <= circuit->length; i++)
        result = previous(circuit, result);
    return result;
}

static Row encode_operator(LassoCircuit *circuit, FormulaNode node, Row a, Row b) {
    Row yes = row_constant(LITERAL_TRUE), not_a = row_negation(a), not_b = row_negation(b);
    switch (node.op) {
    case OP_NOT: return not_a;
    case OP_IMPLIES: return row_either(circuit, not_a, b);
    case OP_IFF: {
        Row neither = row_both(circuit, not_a, not_b);
        return row_either(circuit, row_both(circuit, a, b), neither);
    }
    case OP_EVENTUALLY: return until(circuit, yes, a);
    case OP_ALWAYS: return row_negation(until(circuit, yes, not_a));
    case OP_UNTIL: return until(circuit, a, b);
    case OP_RELEASE: return row_negation(until(circuit, not_a, not_b));
    case OP_WEAK_UNTIL: return row_negation(until(circuit, not_b, row_both(circuit, not_a, not_b)));
    case OP_STRONG_RELEASE: return until(circuit, b, row_both(circuit, a, b));
    case OP_BOUNDED_EVENTUALLY: return bounded_until(circuit, yes, a, node.bounds);
    case OP_BOUNDED_ALWAYS: return row_negation(bounded_until(circuit, yes, not_a, node.bounds));
    case OP_BOUNDED_UNTIL: return bounded_until(circuit, a, b, node.bounds);
    case OP_YESTERDAY: return previous(circuit, a);
    case OP_WEAK_YESTERDAY: return row_negation(previous(circuit, not_a));
    case OP_ONCE: return since(circuit, yes, a);
    case OP_HISTORICALLY: return row_negation(since(circuit, yes, not_a));
    case OP_SINCE: return since(circuit, a, b);
    case OP_BOUNDED_SINCE: return bounded_since(circuit, a, b, node.bounds);
    case OP_TRIGGERED: return row_negation(since(circuit, not_a, not_b));
    default: return next(circuit, a);
    }
}

static Row encode(LassoCircuit *circuit, Formula formula) {
    FormulaNode node = formula_node(circuit->store, formula);
    Row row = row_constant(node.op == OP_TRUE || node.op == OP_AND ? LITERAL_TRUE : LITERAL_FALSE);
    if (node.op == OP_ATOM) {
        VEC_PUSH(&circuit->atoms, formula);
        for (uint32_t step = 0; step < circuit->length; step++)
            row.at[step] = sat_variable(&circuit->sat, VARIABLE_FREE);
    } else if (node.op == OP_AND || node.op == OP_OR) {
        for (uint32_t i = 0; i < node.count; i++) {
            Row operand = row_of_formula(circuit, formula_operand(circuit->store, formula, i));
            row = node.op == OP_AND ? row_both(circuit, row, operand)
                                    : row_either(circuit, row, operand);
        }
    } else if (node.count) {
        row = row_of_formula(circuit, formula_operand(circuit->store, formula, 0));
        Row right =
            row_of_formula(circuit, formula_operand(circuit->store, formula, node.count - 1));
        row = encode_operator(circuit, node, row, right);
    }
    return row;
}

Row row_of_formula(LassoCircuit *circuit, Formula formula) {
    if (circuit->sat.effort->work >= circuit->sat.effort->turn_ends)
        return row_constant(LITERAL_FALSE);
    if (!int_map_get(&circuit->row_numbers, formula)) {
        Row row = encode(circuit, formula);
        VEC_PUSH(&circuit->rows, row);
        int_map_put(&circuit->row_numbers, formula, circuit->rows.count);
    }
    return circuit->rows.items[int_map_get(&circuit->row_numbers, formula) - 1];
}
