// Random Declare models have the long traces and the deep refutations that small random formulas
// lack. They are too big for brute force, so the searches check each other.
#include "core/model/template.h"
#include "core/solver/solver.h"
#include "tests/support/random_formula.h"
#include "tests/unit/harness.h"

enum { ACTIVITIES = 8, WORK_LIMIT = 200000 };

static Formula random_constraint(Random *random, FormulaStore *store) {
    const Template *called = template_at(random_below(random, template_count()));
    Atom first = random_below(random, ACTIVITIES);
    Atom second = (first + 1 + random_below(random, ACTIVITIES - 1)) % ACTIVITIES;
    Formula arguments[] = {formula_atom(store, first), formula_atom(store, second)};
    return template_formula(called, called->counted ? 1 + random_below(random, 3) : 1, arguments,
                            store);
}

static Solution ask(const FormulaStore *store, const Alphabet *alphabet, Engine engine,
                    Question question) {
    SolverStats stats = {0};
    Solver *solver = solver_new(store, alphabet, engine, &stats);
    Solution solution = solver_ask(solver, question, NULL);
    solver_delete(solver);
    EXPECT_EQUAL(stats.rejected_witnesses, 0);
    return solution;
}

static void expect_refutation(const FormulaStore *store, const Alphabet *alphabet,
                              Question question, const IndexVec *core) {
    FormulaVec members = {0};
    VEC_FOR_EACH (index, core)
        VEC_PUSH(&members, question.clauses[*index]);
    Solution again = ask(store, alphabet, ENGINE_CDLSC,
                         (Question){members.items, members.count, question.goal, 0});
    EXPECT_EQUAL(again.answer, ANSWER_UNSAT);
    solution_free(&again);
    VEC_FREE(&members);
}

// Returns the answer, which every search that has one must share.
static Answer ask_all(const FormulaStore *store, const Alphabet *alphabet, Question question) {
    Answer agreed = ANSWER_UNKNOWN;
    for (Engine engine = ENGINE_AUTO; engine <= ENGINE_DIVING; engine++) {
        question.work_limit =
            engine == ENGINE_AUTO ? 0 : WORK_LIMIT / (engine == ENGINE_BOUNDED ? 10 : 1);
        Solution solution = ask(store, alphabet, engine, question);
        agreed = engine == ENGINE_AUTO ? solution.answer : agreed;
        EXPECT(solution.answer == agreed || solution.answer == ANSWER_UNKNOWN);
        if (solution.answer == ANSWER_UNSAT)
            expect_refutation(store, alphabet, question, &solution.core);
        solution_free(&solution);
    }
    return agreed;
}

TEST(searches_agree_on_random_declare_models) {
    Random random = {8};
    FormulaStore *store = store_with_atoms(ACTIVITIES);
    Alphabet alphabet = {0};
    FormulaVec model = {0};
    uint32_t answers[3] = {0};
    for (uint32_t round = 0; round < 150; round++) {
        alphabet.activities.count = model.count = 0;
        for (Atom atom = 0; atom < ACTIVITIES && round % 3; atom++)
            VEC_PUSH(&alphabet.activities, atom);
        alphabet.closed = round % 3 == 2;
        for (uint32_t size = 4 + random_below(&random, 14); model.count < size;)
            VEC_PUSH(&model, random_constraint(&random, store));
        Formula goal = formula_unary(store, OP_NOT, random_constraint(&random, store));
        answers[ask_all(store, &alphabet, (Question){model.items, model.count, goal, 0})]++;
    }
    EXPECT(answers[ANSWER_UNKNOWN] == 0 && answers[ANSWER_SAT] > 30 && answers[ANSWER_UNSAT] > 30);
    VEC_FREE(&model);
    VEC_FREE(&alphabet.activities);
    formula_store_delete(store);
}
