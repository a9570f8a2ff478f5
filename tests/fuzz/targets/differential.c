// The engines against each other, against the evaluator and against brute force. The input is a
// recipe: an alphabet, formulas made from earlier formulas, and a few questions about them.
#include "core/logic/evaluator.h"
#include "core/model/template.h"
#include "core/solver/solver.h"
#include "tests/fuzz/target.h"
#include "tests/support/brute_force.h"
#include "tests/support/random_formula.h"

enum { ATOMS = 3, SHORT_TRACE = 3, MOST_FORMULAS = 24, CLAUSES = 8, MOST_QUESTIONS = 4 };
// Ends the incomplete searches. Unlike a time limit, it makes every run of an input the same.
enum { WORK_LIMIT = 20000 };

static const Engine ENGINES[] = {ENGINE_CDLSC,   ENGINE_AUTO,     ENGINE_EXPLICIT, ENGINE_INDUCTIVE,
                                 ENGINE_BOUNDED, ENGINE_REFINING, ENGINE_DIVING};

typedef struct {
    const uint8_t *bytes, *end;
    FormulaStore *store;
    Alphabet alphabet;
    FormulaVec pool;
    SolverStats stats;
} Trial;

static uint32_t choose(Trial *trial, uint32_t choices) {
    return trial->bytes < trial->end ? *trial->bytes++ % choices : 0;
}

// Half of the time it is an atom or its negation, as in real specifications.
static Formula choose_formula(Trial *trial) {
    uint32_t choice = choose(trial, 256);
    return trial->pool.items[choice / 2 % (choice % 2 ? trial->pool.count : 2 * ATOMS)];
}

static uint32_t arity_of(Op op) {
    return (op >= OP_AND && op <= OP_IFF) || (op >= OP_UNTIL && op <= OP_STRONG_RELEASE) ||
                   op == OP_BOUNDED_UNTIL || op >= OP_SINCE
               ? 2
               : 1;
}

static Formula make_formula(Trial *trial) {
    uint32_t kind = choose(trial, 256);
    Formula operands[2];
    operands[0] = choose_formula(trial);
    operands[1] = choose_formula(trial);
    if (kind >= 256 - 3 * template_count()) {
        const Template *called = template_at(kind % template_count());
        return template_formula(called, called->counted ? 1 + kind % 3 : 1, operands, trial->store);
    }
    Op op = OP_NOT + kind % (OP_TRIGGERED - OP_NOT + 1);
    Bounds bounds = {0};
    if (op >= OP_BOUNDED_EVENTUALLY && op <= OP_BOUNDED_UNTIL) {
        bounds.low = choose(trial, 4);
        bounds.high = bounds.low + choose(trial, 4);
    }
    return formula_make(trial->store, op, bounds, operands, arity_of(op));
}

static void follow_recipe(Trial *trial) {
    for (Atom atom = choose(trial, 2 * ATOMS); atom < ATOMS; atom++)
        VEC_PUSH(&trial->alphabet.activities, atom);
    trial->alphabet.closed = choose(trial, 2) && trial->alphabet.activities.count;
    for (Atom atom = 0; atom < ATOMS; atom++) {
        Formula holds = formula_atom(trial->store, atom);
        VEC_PUSH(&trial->pool, holds);
        VEC_PUSH(&trial->pool, formula_unary(trial->store, OP_NOT, holds));
    }
    for (Formula constant = FORMULA_TRUE; constant <= FORMULA_LAST; constant++)
        VEC_PUSH(&trial->pool, constant);
    for (uint32_t left = choose(trial, MOST_FORMULAS); left > 0; left--) {
        Formula made = make_formula(trial);
        VEC_PUSH(&trial->pool, made);
    }
}

// Brute force goes first: it shares nothing with the engines, and is cheaper than a new solver.
static Answer fresh_answer(Trial *trial, Engine engine, const FormulaVec *formulas) {
    if (brute_force_satisfiable(trial->store, &trial->alphabet, formulas->items, formulas->count,
                                SHORT_TRACE))
        return ANSWER_SAT;
    Solver *solver = solver_new(trial->store, &trial->alphabet, engine, &trial->stats);
    VEC_FOR_EACH (formula, formulas)
        solver_assume(solver, *formula);
    Solution solution = solver_ask(solver, (Question){.work_limit = WORK_LIMIT}, NULL);
    Answer answer = solution.answer;
    solution_free(&solution);
    solver_delete(solver);
    return answer;
}

static void require_core(Trial *trial, Question question, const Solution *solution, Engine other) {
    FormulaVec members = {0};
    VEC_FOR_EACH (index, &solution->core) {
        REQUIRE(*index < question.count);
        VEC_PUSH(&members, question.clauses[*index]);
    }
    VEC_PUSH(&members, question.goal);
    REQUIRE(fresh_answer(trial, other, &members) != ANSWER_SAT);
    for (uint32_t i = 0; i < solution->core.count && solution->minimal; i++) {
        Formula member = members.items[i];
        members.items[i] = FORMULA_TRUE;
        REQUIRE(fresh_answer(trial, other, &members) != ANSWER_UNSAT);
        members.items[i] = member;
    }
    VEC_FREE(&members);
}

static void require_witness(const Trial *trial, Question question, const Trace *witness) {
    REQUIRE(alphabet_admits(&trial->alphabet, witness));
    REQUIRE(formula_holds(trial->store, question.goal, witness));
    for (uint32_t i = 0; i < question.count; i++)
        REQUIRE(formula_holds(trial->store, question.clauses[i], witness));
}

static void ask_all(Trial *trial, Solver **solvers, Question question) {
    Answer agreed = ANSWER_UNKNOWN;
    for (size_t i = 0; i < COUNT_OF(ENGINES); i++) {
        Solution solution = solver_ask(solvers[i], question, NULL);
        if (solution.answer != ANSWER_UNKNOWN) {
            REQUIRE(agreed == ANSWER_UNKNOWN || agreed == solution.answer);
            agreed = solution.answer;
        }
        if (solution.answer == ANSWER_SAT)
            require_witness(trial, question, solution.witness);
        if (solution.answer == ANSWER_UNSAT) {
            solver_minimise(solvers[i], question, &solution, NULL);
            require_core(trial, question, &solution,
                         ENGINES[i] == ENGINE_CDLSC ? ENGINE_EXPLICIT : ENGINE_CDLSC);
        }
        solution_free(&solution);
    }
}

// Each solver is asked several times, so that it builds on what it has learnt.
static void ask_questions(Trial *trial, Solver **solvers) {
    for (uint32_t left = 1 + choose(trial, MOST_QUESTIONS); left > 0; left--) {
        Formula clauses[CLAUSES];
        Question question = {.clauses = clauses, .work_limit = WORK_LIMIT};
        uint32_t dropped = choose(trial, 256);
        for (uint32_t i = 0; i < CLAUSES && i + 2 * ATOMS + 3 < trial->pool.count; i++)
            if (!(dropped >> i & 1))
                clauses[question.count++] = trial->pool.items[trial->pool.count - 1 - i];
        question.goal = choose(trial, 2) ? choose_formula(trial) : FORMULA_TRUE;
        ask_all(trial, solvers, question);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Trial trial = {data, data + size, .store = store_with_atoms(ATOMS)};
    follow_recipe(&trial);
    Solver *solvers[COUNT_OF(ENGINES)];
    for (size_t i = 0; i < COUNT_OF(ENGINES); i++)
        solvers[i] = solver_new(trial.store, &trial.alphabet, ENGINES[i], &trial.stats);
    ask_questions(&trial, solvers);
    REQUIRE(trial.stats.rejected_witnesses == 0);
    for (size_t i = 0; i < COUNT_OF(ENGINES); i++)
        solver_delete(solvers[i]);
    VEC_FREE(&trial.pool);
    VEC_FREE(&trial.alphabet.activities);
    formula_store_delete(trial.store);
    return 0;
}
