#include "core/oracle/oracle.h"

#include "core/logic/tidy.h"

static const Alphabet NO_ALPHABET = {0};

Oracle *oracle_new(const Spec *spec, Engine engine, SolverStats *stats) {
    Oracle *oracle = allocate_zeroed(1, sizeof *oracle);
    *oracle = (Oracle){.spec = spec, .engine = engine, .stats = stats};
    oracle->formulas = formula_store_copy(spec->formulas);
    oracle->evaluator = evaluator_new(oracle->formulas);
    oracle->theory = theory_new(&spec->values, oracle->formulas, NULL);
    return oracle;
}

void oracle_delete(Oracle *oracle) {
    for (SolverRole role = 0; role < SOLVER_ROLES; role++)
        solver_delete(oracle->solvers[role]);
    theory_delete(oracle->theory);
    clause_index_delete(oracle->index);
    evaluator_delete(oracle->evaluator);
    knowledge_free(&oracle->knowledge);
    formula_store_delete(oracle->formulas);
    free(oracle);
}

static ClauseIndex *index_of(Oracle *oracle) {
    if (!oracle->index)
        oracle->index = clause_index_new(oracle->spec);
    return oracle->index;
}

static Solver *solver_for(Oracle *oracle, SolverRole role) {
    if (oracle->solvers[role])
        return oracle->solvers[role];
    const Alphabet *alphabet = role == SOLVER_NO_ALPHABET ? &NO_ALPHABET : &oracle->spec->alphabet;
    Solver *solver = solver_new(oracle->formulas, alphabet, oracle->engine, oracle->stats);
    solver_use_theory(solver, oracle->theory);
    if (role == SOLVER_WHOLE)
        VEC_FOR_EACH (clause, &oracle->spec->clauses)
            solver_assume(solver, clause->formula);
    return oracle->solvers[role] = solver;
}

static IndexVec list_premises(const Oracle *oracle, const bool *premises) {
    IndexVec clauses = {0};
    for (uint32_t clause = 0; clause < oracle->spec->clauses.count; clause++)
        if (!premises || premises[clause])
            VEC_PUSH(&clauses, clause);
    return clauses;
}

KnownTrace *oracle_learn_trace(Oracle *oracle, Trace *trace) {
    KnownTrace known = {.trace = trace};
    evaluator_load(oracle->evaluator, trace);
    for (uint32_t clause = 0; clause < oracle->spec->clauses.count; clause++)
        if (!evaluator_holds(oracle->evaluator, oracle->spec->clauses.items[clause].formula))
            VEC_PUSH(&known.violated, clause);
    return knowledge_add_trace(&oracle->knowledge, known);
}

static bool satisfies_premises(const KnownTrace *known, const bool *premises) {
    VEC_FOR_EACH (clause, &known->violated)
        if (!premises || premises[*clause])
            return false;
    return true;
}

// Newest first, and only while that is clearly cheaper than a search.
static Ruling recall_trace(Oracle *oracle, const bool *premises, Formula goal) {
    uint64_t give_up = evaluator_work(oracle->evaluator) + 20 * oracle->spec->formulas->nodes.count;
    for (uint32_t i = oracle->knowledge.traces.count; i-- > 0;) {
        KnownTrace *known = &oracle->knowledge.traces.items[i];
        if (!satisfies_premises(known, premises))
            continue;
        evaluator_load(oracle->evaluator, known->trace);
        if (evaluator_holds(oracle->evaluator, goal)) {
            known->age = 0;
            return (Ruling){.answer = ANSWER_SAT, .witness = known->trace};
        }
        if (evaluator_work(oracle->evaluator) > give_up)
            break;
    }
    return (Ruling){0};
}

static Ruling recall_core(Oracle *oracle, const bool *premises, Formula goal,
                          uint32_t most_members) {
    Knowledge *knowledge = &oracle->knowledge;
    HashProbe probe = knowledge_probe_cores(knowledge, goal);
    for (uint32_t i; hash_index_next(&knowledge->cores_by_goal, &probe, &i);) {
        KnownCore *known = &knowledge->cores.items[i];
        IndexVec core = {0};
        VEC_FOR_EACH (member, &known->members)
            VEC_PUSH(&core, clause_index_find(index_of(oracle), *member, premises));
        if (known->goal == goal && core.count <= most_members &&
            !indices_contain(&core, NO_INDEX)) {
            known->age = 0;
            indices_make_set(&core);
            return (Ruling){ANSWER_UNSAT, NULL, core, true, known->needs_alphabet};
        }
        VEC_FREE(&core);
    }
    return (Ruling){0};
}

static Ruling recall(Oracle *oracle, const bool *premises, Formula goal) {
    Ruling ruling = recall_core(oracle, premises, goal, UINT32_MAX);
    return ruling.answer == ANSWER_UNKNOWN ? recall_trace(oracle, premises, goal) : ruling;
}

// The solution's core is of clauses of the specification.
static Solution ask(Oracle *oracle, Solver *solver, const IndexVec *clauses, Formula goal,
                    const Budget *budget) {
    FormulaVec formulas = spec_clause_formulas(oracle->spec, clauses);
    Question question = {formulas.items, formulas.count, goal, 0};
    Solution solution = solver_ask(solver, question, budget);
    indices_select(&solution.core, clauses);
    VEC_FREE(&formulas);
    return solution;
}

static Ruling ruling_from(Oracle *oracle, Solution solution) {
    Ruling ruling = {.answer = solution.answer, .core = solution.core};
    if (solution.answer == ANSWER_SAT)
        ruling.witness = oracle_learn_trace(oracle, solution.witness)->trace;
    return ruling;
}

static Ruling search_premises(Oracle *oracle, const bool *premises, Formula goal,
                              const Budget *budget) {
    IndexVec clauses = list_premises(oracle, premises);
    Solution solution = ask(oracle, solver_for(oracle, SOLVER_SUBSETS), &clauses, goal, budget);
    VEC_FREE(&clauses);
    return ruling_from(oracle, solution);
}

static Ruling search_whole(Oracle *oracle, Formula goal, const Budget *budget) {
    Question question = {.goal = goal};
    return ruling_from(oracle, solver_ask(solver_for(oracle, SOLVER_WHOLE), question, budget));
}

static Ruling search_with_core(Oracle *oracle, const bool *premises, Formula goal,
                               const Budget *budget) {
    Ruling whole = premises ? (Ruling){0} : search_whole(oracle, goal, budget);
    if (!premises && whole.answer != ANSWER_UNSAT)
        return whole;
    Ruling ruling = search_premises(oracle, premises, goal, budget);
    if (ruling.answer == ANSWER_UNKNOWN && whole.answer == ANSWER_UNSAT)
        ruling = (Ruling){.answer = ANSWER_UNSAT, .core = list_premises(oracle, premises)};
    return ruling;
}

static void minimise(Oracle *oracle, Ruling *ruling, Formula goal, const Budget *budget) {
    IndexVec clauses = ruling->core;
    FormulaVec members = spec_clause_formulas(oracle->spec, &clauses);
    Question question = {members.items, members.count, goal, 0};
    Solution solution = {.answer = ANSWER_UNSAT};
    for (uint32_t i = 0; i < members.count; i++)
        VEC_PUSH(&solution.core, i);
    solver_minimise(solver_for(oracle, SOLVER_FEW), question, &solution, budget);
    indices_select(&solution.core, &clauses);
    ruling->core = solution.core;
    ruling->minimal = solution.minimal;
    VEC_FREE(&clauses);
    VEC_FREE(&members);
}

static Answer answer_of(Solution solution) {
    Answer answer = solution.answer;
    solution_free(&solution);
    return answer;
}

// Turns a fresh refutation into a finished one, and remembers it.
static Ruling polish(Oracle *oracle, Ruling ruling, Formula goal, const Budget *budget) {
    if (ruling.answer != ANSWER_UNSAT)
        return ruling;
    minimise(oracle, &ruling, goal, budget);
    if (oracle->spec->alphabet.activities.count) {
        Solver *solver = solver_for(oracle, SOLVER_NO_ALPHABET);
        ruling.needs_alphabet =
            answer_of(ask(oracle, solver, &ruling.core, goal, budget)) != ANSWER_UNSAT;
    }
    if (ruling.minimal && !budget_exhausted(budget))
        knowledge_add_core(&oracle->knowledge,
                           (KnownCore){goal, spec_clause_formulas(oracle->spec, &ruling.core),
                                       ruling.needs_alphabet, 0});
    return ruling;
}

static Ruling verified(Oracle *oracle, Ruling ruling, Formula goal, const Budget *budget) {
    if (!oracle->verify || ruling.answer != ANSWER_UNSAT)
        return ruling;
    Solver *fresh =
        solver_new(oracle->formulas, &oracle->spec->alphabet, ENGINE_CDLSC, oracle->stats);
    solver_use_theory(fresh, oracle->theory);
    Answer again = answer_of(ask(oracle, fresh, &ruling.core, goal, budget));
    solver_delete(fresh);
    if (again == ANSWER_UNSAT)
        return ruling;
    oracle->unverified |= again == ANSWER_SAT;
    VEC_FREE(&ruling.core);
    return (Ruling){0};
}

Ruling oracle_decide(Oracle *oracle, const bool *premises, Formula goal, const Budget *budget) {
    Ruling ruling = recall(oracle, premises, goal);
    if (ruling.answer == ANSWER_UNKNOWN)
        ruling = premises ? search_premises(oracle, premises, goal, budget)
                          : search_whole(oracle, goal, budget);
    VEC_FREE(&ruling.core);
    return ruling;
}

Ruling oracle_explain(Oracle *oracle, const bool *premises, Formula goal, const Budget *budget) {
    Ruling ruling = recall(oracle, premises, goal);
    if (ruling.answer == ANSWER_UNKNOWN)
        ruling = polish(oracle, search_with_core(oracle, premises, goal, budget), goal, budget);
    return verified(oracle, ruling, goal, budget);
}

static Ruling search_alone(Oracle *oracle, Formula goal, const Budget *budget) {
    Question question = {.goal = goal};
    Ruling ruling = {.answer =
                         answer_of(solver_ask(solver_for(oracle, SOLVER_FEW), question, budget))};
    return polish(oracle, ruling, goal, budget);
}

Ruling oracle_explain_alone(Oracle *oracle, Formula goal, const Budget *budget) {
    Ruling ruling = marks_contain(&oracle->knowledge.possible_before, goal)
                        ? (Ruling){.answer = ANSWER_SAT}
                        : recall_core(oracle, ALL_CLAUSES, goal, 0);
    if (ruling.answer == ANSWER_UNKNOWN)
        ruling = search_alone(oracle, goal, budget);
    if (ruling.answer == ANSWER_SAT)
        VEC_PUSH(&oracle->knowledge.possible, goal);
    return verified(oracle, ruling, goal, budget);
}

Trace *oracle_present(const Oracle *oracle, const bool *premises, Formula goal,
                      const Trace *trace) {
    IndexVec clauses = list_premises(oracle, premises);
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
