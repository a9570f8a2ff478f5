#include "core/solver/unrolling/lasso.h"

#include "core/solver/unrolling/lasso_circuit.h"

enum { WORK_LIMIT = 300000 }; // An explanation is not worth a noticeable wait.

static void require_everywhere(LassoCircuit *circuit, Row row) {
    for (uint32_t step = 0; step < circuit->length; step++)
        SAT_ADD(&circuit->sat, row.at[step]);
}

static void require_alphabet(LassoCircuit *circuit, const Alphabet *alphabet, IndexVec *idle) {
    Row busy = row_constant(LITERAL_FALSE);
    VEC_ASSIGN(idle, &alphabet->activities);
    indices_make_set(idle);
    IndexVec used = {0};
    VEC_FOR_EACH (formula, &circuit->atoms) {
        Atom atom = formula_node(circuit->store, *formula).atom;
        if (!indices_search(idle, atom))
            continue;
        Row row = row_of_formula(circuit, *formula);
        require_everywhere(circuit, row_negation(row_both(circuit, busy, row)));
        busy = row_either(circuit, busy, row);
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
static Trace *read_trace(LassoCircuit *circuit, const Alphabet *alphabet, const IndexVec *idle) {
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
    LassoCircuit circuit = {.store = search->store, .loop_start = prefix, .length = prefix + loop};
    sat_init(&circuit.sat, &search->effort);
    VEC_FOR_EACH (formula, search->formulas)
        SAT_ADD(&circuit.sat, row_of_formula(&circuit, *formula).at[0]);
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
