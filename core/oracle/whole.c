#include "core/oracle/whole.h"

static const Alphabet NO_ALPHABET = {0};

Solver *oracle_solver(Oracle *oracle, SolverRole role) {
    if (oracle->solvers[role])
        return oracle->solvers[role];
    bool has_alphabet = role != SOLVER_NO_ALPHABET && role != SOLVER_NEITHER;
    Solver *solver =
        solver_new(oracle->formulas, has_alphabet ? &oracle->spec->alphabet : &NO_ALPHABET,
                   oracle->engine >= ENGINE_NEAR ? ENGINE_AUTO : oracle->engine, oracle->stats);
    if (role != SOLVER_NO_THEORY && role != SOLVER_NEITHER)
        solver_use_theory(solver, oracle->theory);
    if (role == SOLVER_WHOLE)
        VEC_FOR_EACH (clause, &oracle->spec->clauses)
            solver_assume(solver, clause->formula);
    return oracle->solvers[role] = solver;
}

IndexVec oracle_list_premises(const Oracle *oracle, const bool *premises) {
    IndexVec clauses = {0};
    for (uint32_t clause = 0; clause < oracle->spec->clauses.count; clause++)
        if (!premises || premises[clause])
            VEC_PUSH(&clauses, clause);
    return clauses;
}

Solution whole_ask(Oracle *oracle, Solver *solver, const IndexVec *clauses, Query query) {
    FormulaVec formulas = spec_clause_formulas(oracle->spec, clauses);
    Question question = {formulas.items, formulas.count, query.goal, query.work_limit};
    Solution solution = solver_ask(solver, question, query.budget);
    indices_select(&solution.core, clauses);
    solution.work += clauses->count;
    VEC_FREE(&formulas);
    return solution;
}

Solution whole_solve(Oracle *oracle, Query query, bool wants_core) {
    Solution assumed = {0};
    if (!query.premises) {
        assumed = whole_ask(oracle, oracle_solver(oracle, SOLVER_WHOLE), &(IndexVec){0}, query);
        if (assumed.answer == ANSWER_UNSAT && !wants_core)
            assumed.core = oracle_list_premises(oracle, ALL_CLAUSES);
        if (assumed.answer != ANSWER_UNSAT || !wants_core)
            return assumed;
    }
    IndexVec clauses = oracle_list_premises(oracle, query.premises);
    Solution solution = whole_ask(oracle, oracle_solver(oracle, SOLVER_SUBSETS), &clauses, query);
    solution.work += assumed.work;
    bool may_be_asked_again =
        query.work_limit && !solution.hopeless && !budget_exhausted(query.budget);
    if (solution.answer == ANSWER_UNKNOWN && assumed.answer == ANSWER_UNSAT && !may_be_asked_again)
        return (Solution){.answer = ANSWER_UNSAT, .core = clauses, .work = solution.work};
    VEC_FREE(&clauses);
    return solution;
}

Answer whole_refute(Oracle *oracle, Solver *solver, Ruling *ruling, Query query) {
    Solution solution = whole_ask(oracle, solver, &ruling->core, query);
    Answer answer = solution.answer;
    ruling->postponed |= answer == ANSWER_UNKNOWN && !solution.hopeless;
    solution_free(&solution);
    return answer;
}
