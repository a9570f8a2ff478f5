#include "core/logic/evaluator.h"
#include "core/solver/solver.h"
#include "tests/support/brute_force.h"
#include "tests/support/random_formula.h"
#include "tests/unit/harness.h"

enum {
    ATOMS = 3,
    SHORT_TRACE = 3,
    MOST_CLAUSES = 6,
    QUESTIONS_PER_SOLVER = 12,
    WORK_LIMIT = 30000
};

typedef struct {
    Random random;
    FormulaStore *store;
    Alphabet alphabet;
    SolverStats stats;
    bool complete; // The engine must answer every question.
    uint32_t answers[3];
} Trial;

static Answer fresh_answer(Trial *trial, Engine engine, const FormulaVec *formulas) {
    Solver *solver = solver_new(trial->store, &trial->alphabet, engine, &trial->stats);
    VEC_FOR_EACH (formula, formulas)
        solver_assume(solver, *formula);
    Solution solution = solver_ask(solver, (Question){0}, NULL);
    Answer answer = solution.answer;
    solution_free(&solution);
    solver_delete(solver);
    return answer;
}

// Brute force cannot see long traces, so the naive search, which learns nothing, backs it up.
static void expect_core(Trial *trial, Question question, const IndexVec *core, bool minimal) {
    FormulaVec members = {0};
    VEC_FOR_EACH (index, core)
        VEC_PUSH(&members, question.clauses[*index]);
    VEC_PUSH(&members, question.goal);
    EXPECT(!brute_force_satisfiable(trial->store, &trial->alphabet, members.items, members.count,
                                    SHORT_TRACE));
    EXPECT_EQUAL(fresh_answer(trial, ENGINE_EXPLICIT, &members), ANSWER_UNSAT);
    for (uint32_t i = 0; minimal && i < core->count; i++) {
        Formula member = members.items[i];
        members.items[i] = FORMULA_TRUE;
        EXPECT_EQUAL(fresh_answer(trial, ENGINE_CDLSC, &members), ANSWER_SAT);
        members.items[i] = member;
    }
    VEC_FREE(&members);
}

static void ask_and_verify(Trial *trial, Solver *solver, Question question) {
    Solution solution = solver_ask(solver, question, NULL);
    trial->answers[solution.answer]++;
    if (solution.answer == ANSWER_SAT) {
        EXPECT(alphabet_admits(&trial->alphabet, solution.witness));
        EXPECT(formula_holds(trial->store, question.goal, solution.witness));
        for (uint32_t i = 0; i < question.count; i++)
            EXPECT(formula_holds(trial->store, question.clauses[i], solution.witness));
    } else if (solution.answer == ANSWER_UNSAT) {
        expect_core(trial, question, &solution.core, false);
        solver_minimise(solver, question, &solution, NULL);
        expect_core(trial, question, &solution.core, solution.minimal);
    }
    EXPECT(!trial->complete || solution.answer == ANSWER_SAT || solution.minimal);
    solution_free(&solution);
}

static Formula random_clause(Trial *trial, bool past) {
    Formula body =
        random_formula(&trial->random, trial->store, 1 + random_below(&trial->random, 3), past);
    return random_below(&trial->random, 3) ? body : formula_unary(trial->store, OP_ALWAYS, body);
}

// One solver is asked about changing subsets of the same clauses, so that it reuses its frames.
static void question_one_solver(Trial *trial, Engine engine) {
    bool past = random_below(&trial->random, 3) == 0;
    trial->alphabet.activities.count = 0;
    for (Atom atom = random_below(&trial->random, 2 * ATOMS); atom < ATOMS; atom++)
        VEC_PUSH(&trial->alphabet.activities, atom);
    trial->alphabet.closed = trial->alphabet.activities.count && random_below(&trial->random, 2);
    Formula clauses[MOST_CLAUSES], chosen[MOST_CLAUSES];
    for (uint32_t i = 0; i < MOST_CLAUSES; i++)
        clauses[i] = random_clause(trial, past);

    Solver *solver = solver_new(trial->store, &trial->alphabet, engine, &trial->stats);
    for (uint32_t round = 0; round < QUESTIONS_PER_SOLVER; round++) {
        Question question = {.clauses = chosen, .goal = FORMULA_TRUE};
        question.work_limit = trial->complete ? 0 : WORK_LIMIT;
        for (uint32_t i = 0; i < MOST_CLAUSES; i++)
            if (random_below(&trial->random, 3))
                chosen[question.count++] = clauses[i];
        if (round % 2)
            question.goal = random_clause(trial, past);
        ask_and_verify(trial, solver, question);
    }
    solver_delete(solver);
}

static void check_engine(Engine engine, uint64_t seed, uint32_t solvers) {
    Trial trial = {.random = {seed}, .store = store_with_atoms(ATOMS)};
    trial.complete = engine <= ENGINE_INDUCTIVE;
    for (uint32_t i = 0; i < test_rounds(solvers); i++)
        question_one_solver(&trial, engine);
    EXPECT_VARIETY(trial.answers[ANSWER_SAT] > solvers && trial.answers[ANSWER_UNSAT] > solvers);
    EXPECT_EQUAL(trial.stats.rejected_witnesses, 0);
    VEC_FREE(&trial.alphabet.activities);
    formula_store_delete(trial.store);
}

TEST(cdlsc_agrees_with_brute_force) {
    check_engine(ENGINE_CDLSC, 1, 300);
}

TEST(auto_engine_agrees_with_brute_force) {
    check_engine(ENGINE_AUTO, 2, 200);
}

TEST(explicit_engine_agrees_with_brute_force) {
    check_engine(ENGINE_EXPLICIT, 3, 100);
}

TEST(inductive_search_agrees_with_brute_force) {
    check_engine(ENGINE_INDUCTIVE, 4, 200);
}

TEST(bounded_search_agrees_with_brute_force) {
    check_engine(ENGINE_BOUNDED, 5, 60);
}

TEST(refining_search_agrees_with_brute_force) {
    check_engine(ENGINE_REFINING, 6, 200);
}

TEST(diving_search_agrees_with_brute_force) {
    check_engine(ENGINE_DIVING, 7, 200);
}

TEST(timed_search_agrees_with_brute_force) {
    check_engine(ENGINE_TIMED, 8, 300);
}

TEST(relaxed_bounds_agree_with_brute_force) {
    check_engine(ENGINE_RELAXED, 9, 200);
}
