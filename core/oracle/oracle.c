#include "core/oracle/oracle.h"

#include "core/base/limits.h"
#include "core/logic/tidy.h"
#include "core/oracle/cores.h"
#include "core/oracle/whole.h"

Oracle *oracle_new(const Spec *spec, Engine engine, SolverStats *stats) {
    Oracle *oracle = allocate_zeroed(1, sizeof *oracle);
    *oracle = (Oracle){.spec = spec, .engine = engine, .stats = stats};
    oracle->formulas = formula_store_copy(spec->formulas);
    oracle->evaluator = evaluator_new(oracle->formulas);
    oracle->theory = theory_new(&spec->values, oracle->formulas, NULL);
    oracle->no_premises = allocate_zeroed(spec->clauses.count, sizeof(bool));
    return oracle;
}

void oracle_delete(Oracle *oracle) {
    for (SolverRole role = 0; role < SOLVER_ROLES; role++)
        solver_delete(oracle->solvers[role]);
    routes_free(&oracle->routes);
    shapes_free(&oracle->core_shapes);
    VEC_FREE(&oracle->shrunk);
    shapes_free(&oracle->lone_shapes);
    marks_free(&oracle->possible_shapes);
    neighbourhood_delete(oracle->near);
    theory_delete(oracle->theory);
    clause_index_delete(oracle->index);
    evaluator_delete(oracle->evaluator);
    knowledge_free(&oracle->knowledge);
    formula_store_delete(oracle->formulas);
    sketch_free(&oracle->sketch);
    trace_delete(oracle->witness);
    free(oracle->no_premises);
    free(oracle);
}

Neighbourhood *oracle_neighbourhood(Oracle *oracle) {
    if (oracle->near)
        return oracle->near;
    oracle->near = neighbourhood_new(oracle->spec, oracle->formulas, oracle->theory, oracle->stats);
    oracle->core_shapes = oracle->lone_shapes =
        (Shapes){.store = oracle->formulas, .activities = &oracle->near->activities};
    return oracle->near;
}

// Makes a witness the backdrop.
static const Sketch *settle(Oracle *oracle, const Sketch *witness, Formula goal) {
    Neighbourhood *near = oracle->near;
    Sketch sketch = sketch_copy(witness);
    IndexVec changed = {0}, affected = {0};
    neighbourhood_settle(near, &sketch, &changed);
    VEC_FOR_EACH (atom, &changed)
        VEC_APPEND(&affected, near->constraints.mentions.items[*atom].items,
                   near->constraints.mentions.items[*atom].count);
    indices_make_set(&affected);
    witnesses_review(&oracle->knowledge.witnesses, near, &affected);
    VEC_FOR_EACH (known, &oracle->knowledge.witnesses.all)
        known->unexplained = true;
    backdrop_lay(&near->backdrop, &sketch);
    const Sketch *kept = witnesses_add(&oracle->knowledge.witnesses, near, goal);
    oracle->settled = true;
    oracle->surplus = 0;
    sketch_free(&sketch);
    VEC_FREE(&changed);
    VEC_FREE(&affected);
    return kept;
}

// Where each part of a document needs a long line of others to be active, witness after witness
// spells that line out. Once that has cost as much as a new backdrop, the line becomes part of it.
static bool deserves_to_be_backdrop(Oracle *oracle, const Sketch *witness) {
    enum { USUAL_ROWS = 32, SPARSE_MENTIONS = 12 };
    const Neighbourhood *near = oracle->near;
    uint32_t rows = 0;
    for (uint32_t i = 0; witness->rows.count > USUAL_ROWS && i < witness->rows.count; i++) {
        Atom atom = witness->rows.items[i].atom;
        rows += !marks_contain(&near->activities, atom) &&
                near->constraints.mentions.items[atom].count <= SPARSE_MENTIONS;
    }
    oracle->surplus += rows > USUAL_ROWS ? rows : 0;
    return rows > USUAL_ROWS && oracle->surplus > near->constraints.formulas.count;
}

// Spells the sketch out, and has the evaluator confirm it. NULL if it is too large.
static const Trace *spell(Oracle *oracle, const Sketch *sketch, Query query) {
    uint32_t atoms = atom_count(oracle->formulas);
    if ((uint64_t)atoms * sketch->length / 8 > LIMIT_SOLVER_BYTES / 2)
        return NULL;
    trace_delete(oracle->witness);
    oracle->witness = sketch_to_trace(sketch, &oracle->near->backdrop.sketch, atoms);
    evaluator_load(oracle->evaluator, oracle->witness);
    const Constraints *constraints = &oracle->near->constraints;
    bool holds = alphabet_admits(&oracle->spec->alphabet, oracle->witness) &&
                 evaluator_holds(oracle->evaluator, query.goal);
    for (uint32_t i = 0; i < constraints->formulas.count && holds; i++)
        holds = !constraint_in_force(constraints, query.premises, i) ||
                evaluator_holds(oracle->evaluator, constraints->formulas.items[i]);
    oracle->stats->rejected_witnesses += !holds;
    oracle->unverified |= !holds;
    return holds ? oracle->witness : NULL;
}

static Ruling accept(Oracle *oracle, const Sketch *sketch, Query query, unsigned wanted) {
    if (!oracle->settled && !query.premises && query.goal == FORMULA_TRUE)
        sketch = settle(oracle, sketch, query.goal);
    if (!(wanted & WANT_WITNESS) && !oracle->verify)
        return (Ruling){.answer = ANSWER_SAT};
    const Trace *witness = spell(oracle, sketch, query);
    return (Ruling){.answer = witness ? ANSWER_SAT : ANSWER_UNKNOWN, .witness = witness};
}

// Only while that is clearly cheaper than a search.
static const Sketch *recall_witness(Oracle *oracle, Query query) {
    enum { LEAST_WORK = 100 };
    query.work_limit = LEAST_WORK + routes_usual_work(&oracle->routes) / 4;
    return witnesses_recall(&oracle->knowledge.witnesses, oracle->near, query);
}

static Ruling ruling_of(Oracle *oracle, Solution solution, Query query, bool wants_core) {
    Ruling ruling = {.answer = solution.answer, .core = solution.core};
    ruling.postponed = solution.answer == ANSWER_UNKNOWN && !solution.hopeless;
    if (solution.answer == ANSWER_UNSAT && wants_core)
        cores_polish(oracle, &ruling, query);
    else if (solution.answer == ANSWER_UNSAT)
        cores_remember(oracle, &ruling, query.goal);
    return ruling;
}

static Ruling search(Oracle *oracle, Query query, unsigned wanted) {
    const Sketch *known = recall_witness(oracle, query);
    if (known)
        return accept(oracle, known, query, wanted);
    Solution solution = routes_solve(oracle, query, wanted & WANT_CORE || oracle->verify);
    if (solution.answer != ANSWER_SAT)
        return ruling_of(oracle, solution, query, wanted & WANT_CORE);
    if (oracle->settled && deserves_to_be_backdrop(oracle, &oracle->sketch))
        return accept(oracle, settle(oracle, &oracle->sketch, query.goal), query, wanted);
    if (oracle->settled)
        witnesses_add(&oracle->knowledge.witnesses, oracle->near, query.goal);
    return accept(oracle, &oracle->sketch, query, wanted);
}

Ruling oracle_ask(Oracle *oracle, Query query, unsigned wanted) {
    oracle_neighbourhood(oracle);
    Ruling ruling = cores_recall(oracle, query, wanted & WANT_CORE);
    if (ruling.answer == ANSWER_UNKNOWN)
        ruling = search(oracle, query, wanted);
    if (ruling.answer == ANSWER_UNSAT && oracle->verify)
        cores_verify(oracle, &ruling, query);
    if (!(wanted & WANT_CORE))
        VEC_FREE(&ruling.core);
    return ruling;
}

Ruling oracle_decide(Oracle *oracle, const bool *premises, Formula goal, const Budget *budget) {
    return oracle_ask(oracle, (Query){premises, goal, 0, budget}, WANT_WITNESS);
}

Ruling oracle_explain(Oracle *oracle, const bool *premises, Formula goal, const Budget *budget) {
    return oracle_ask(oracle, (Query){premises, goal, 0, budget}, WANT_WITNESS | WANT_CORE);
}

// Goals that differ only in their atoms have the same answer, unless the alphabet is closed.
static Ruling search_alone(Oracle *oracle, Query query) {
    enum { MOST_WORDS = 100 };
    Shapes *shapes = &oracle->lone_shapes;
    bool has_shape = !oracle->spec->alphabet.closed &&
                     shapes_spell(shapes, &query.goal, 1, MOST_WORDS) && !shapes->has_hidden_atom;
    uint32_t shape = has_shape ? shapes_number(shapes) : NO_INDEX;
    if (marks_contain(&oracle->possible_shapes, shape))
        return (Ruling){.answer = ANSWER_SAT};
    Ruling ruling = ruling_of(oracle, routes_solve_alone(oracle, query), query, true);
    if (has_shape && ruling.answer == ANSWER_SAT)
        marks_add(&oracle->possible_shapes, shape);
    return ruling;
}

Ruling oracle_ask_alone(Oracle *oracle, Query query) {
    Knowledge *knowledge = &oracle->knowledge;
    oracle_neighbourhood(oracle);
    query.premises = oracle->no_premises;
    Ruling ruling = marks_contain(&knowledge->possible_before, query.goal) ||
                            marks_contain(&knowledge->possible, query.goal)
                        ? (Ruling){.answer = ANSWER_SAT}
                        : cores_recall(oracle, query, true);
    if (ruling.answer == ANSWER_UNKNOWN)
        ruling = search_alone(oracle, query);
    if (ruling.answer == ANSWER_SAT)
        marks_add(&knowledge->possible, query.goal);
    if (ruling.answer == ANSWER_UNSAT && oracle->verify)
        cores_verify(oracle, &ruling, query);
    return ruling;
}

Ruling oracle_explain_alone(Oracle *oracle, Formula goal, const Budget *budget) {
    return oracle_ask_alone(oracle, (Query){.goal = goal, .budget = budget});
}

Trace *oracle_present(const Oracle *oracle, const bool *premises, Formula goal,
                      const Trace *trace) {
    IndexVec clauses = oracle_list_premises(oracle, premises);
    FormulaVec formulas = spec_clause_formulas(oracle->spec, &clauses);
    VEC_PUSH(&formulas, goal);
    Trace *tidy =
        trace_tidy(trace_copy(trace), oracle->formulas, &oracle->spec->alphabet, &formulas);
    if (oracle->theory)
        theory_choose_values(oracle->theory, tidy, &formulas);
    VEC_FREE(&clauses);
    VEC_FREE(&formulas);
    return tidy;
}
