// Each way to answer a question against the evaluator, the paper's searches and brute force. The
// input is a recipe: an engine, an alphabet, formulas made from earlier ones, and a few questions.
#include "core/model/template.h"
#include "core/oracle/oracle.h"
#include "tests/fuzz/target.h"
#include "tests/support/brute_force.h"
#include "tests/support/random_formula.h"

enum { MOST_ATOMS = 5, MOST_PARTS = 6, MOST_CLAUSES = 8, MOST_QUESTIONS = 4, BRUTE_FORCE_BITS = 6 };
// Ends the incomplete searches. Unlike a time limit, it makes every run of an input the same.
enum { WORK_LIMIT = 20000, REFERENCE_WORK_LIMIT = 200000 };

// Those that refute in a way of their own have more of the inputs.
static const Engine ENGINES[] = {
    ENGINE_TIMED,     ENGINE_TIMED,   ENGINE_TIMED,    ENGINE_TIMED,   ENGINE_OUTLINE,
    ENGINE_OUTLINE,   ENGINE_OUTLINE, ENGINE_OUTLINE,  ENGINE_RELAXED, ENGINE_RELAXED,
    ENGINE_NEAR,      ENGINE_NEAR,    ENGINE_AUTO,     ENGINE_CDLSC,   ENGINE_EXPLICIT,
    ENGINE_INDUCTIVE, ENGINE_BOUNDED, ENGINE_REFINING, ENGINE_DIVING,
};

typedef struct {
    const uint8_t *bytes, *end;
    Engine engine;
    Spec spec;
    uint32_t atoms;
    FormulaVec pool; // The literals come first.
    SolverStats stats;
} Trial;

static uint32_t choose(Trial *trial, uint32_t choices) {
    return trial->bytes < trial->end ? *trial->bytes++ % choices : 0;
}

// Mostly it is an atom or its negation, as in real specifications.
static Formula choose_formula(Trial *trial) {
    uint32_t choice = choose(trial, 256);
    return trial->pool.items[choice / 3 % (choice % 3 ? 2 * trial->atoms : trial->pool.count)];
}

static uint32_t arity_of(Op op) {
    return (op >= OP_AND && op <= OP_IFF) || (op >= OP_UNTIL && op <= OP_STRONG_RELEASE) ||
                   op == OP_BOUNDED_UNTIL || op >= OP_SINCE
               ? 2
               : 1;
}

static Formula make_operator(Trial *trial) {
    static const Op BOUNDED[] = {OP_BOUNDED_EVENTUALLY, OP_BOUNDED_ALWAYS, OP_BOUNDED_UNTIL,
                                 OP_BOUNDED_SINCE};
    uint32_t plain = OP_BOUNDED_SINCE - OP_NOT + 1, kind = choose(trial, plain + 12);
    Op op = kind < plain ? OP_NOT + kind : BOUNDED[kind % COUNT_OF(BOUNDED)];
    Formula operands[2];
    operands[0] = choose_formula(trial);
    operands[1] = choose_formula(trial);
    Bounds bounds = {0};
    if (op_unbounded(op) != op) {
        uint32_t choice = choose(trial, 256);
        bounds.low = choice % 2 ? choice / 2 % 4 : 0;
        bounds.high = bounds.low + choice / 8 % 5;
    }
    return formula_make(trial->spec.formulas, op, bounds, operands, arity_of(op));
}

static Formula make_template(Trial *trial) {
    const Template *called = template_at(choose(trial, (uint32_t)template_count()));
    Formula operands[2];
    operands[0] = formula_atom(trial->spec.formulas, choose(trial, trial->atoms));
    operands[1] = formula_atom(trial->spec.formulas, choose(trial, trial->atoms));
    return template_formula(called, called->counted ? 1 + choose(trial, 3) : 1, operands,
                            trial->spec.formulas);
}

static Formula make_clause(Trial *trial) {
    FormulaStore *store = trial->spec.formulas;
    uint32_t kind = choose(trial, trial->engine == ENGINE_OUTLINE ? 16 : 8);
    if (kind >= 7)
        return make_template(trial);
    Formula body = make_operator(trial);
    if (kind >= 2)
        body = formula_binary(store, OP_IMPLIES, choose_formula(trial), body);
    return kind ? formula_unary(store, OP_ALWAYS, body) : body;
}

static void follow_recipe(Trial *trial) {
    trial->engine = ENGINES[choose(trial, COUNT_OF(ENGINES))];
    trial->atoms = 2 + choose(trial, MOST_ATOMS - 1);
    FormulaStore *store = trial->spec.formulas = store_with_atoms(trial->atoms);
    Alphabet *alphabet = &trial->spec.alphabet;
    for (Atom atom = choose(trial, 2) ? 0 : choose(trial, 4 * MOST_ATOMS); atom < trial->atoms;
         atom++)
        VEC_PUSH(&alphabet->activities, atom);
    alphabet->closed = choose(trial, 4) == 1 && alphabet->activities.count;
    for (Atom atom = 0; atom < trial->atoms; atom++) {
        VEC_PUSH(&trial->pool, formula_atom(store, atom));
        VEC_PUSH(&trial->pool, formula_unary(store, OP_NOT, formula_atom(store, atom)));
    }
    for (Formula constant = FORMULA_TRUE; constant <= FORMULA_LAST; constant++)
        VEC_PUSH(&trial->pool, constant);
    for (uint32_t left = choose(trial, MOST_PARTS + 1); left > 0; left--) {
        Formula made = make_operator(trial);
        VEC_PUSH(&trial->pool, made);
    }
    for (uint32_t left = 1 + choose(trial, MOST_CLAUSES); left > 0; left--) {
        Formula made = make_clause(trial);
        VEC_PUSH(&trial->spec.clauses, (Clause){.formula = made});
    }
}

// Brute force goes first: it shares nothing with the engines.
static Answer reference_answer(Trial *trial, const FormulaStore *store,
                               const FormulaVec *formulas) {
    const Alphabet *alphabet = &trial->spec.alphabet;
    if (brute_force_satisfiable(store, alphabet, formulas->items, formulas->count,
                                BRUTE_FORCE_BITS / trial->atoms))
        return ANSWER_SAT;
    Engine engine = trial->engine == ENGINE_CDLSC ? ENGINE_EXPLICIT : ENGINE_CDLSC;
    Solver *solver = solver_new(store, alphabet, engine, &trial->stats);
    VEC_FOR_EACH (formula, formulas)
        solver_assume(solver, *formula);
    Solution solution = solver_ask(solver, (Question){.work_limit = REFERENCE_WORK_LIMIT}, NULL);
    Answer answer = solution.answer;
    solution_free(&solution);
    solver_delete(solver);
    return answer;
}

static void require_core(Trial *trial, const Oracle *oracle, Query query, Ruling ruling) {
    VEC_FOR_EACH (clause, &ruling.core)
        REQUIRE(*clause < trial->spec.clauses.count &&
                (!query.premises || query.premises[*clause]));
    FormulaVec members = spec_clause_formulas(&trial->spec, &ruling.core);
    VEC_PUSH(&members, query.goal);
    REQUIRE(reference_answer(trial, oracle->formulas, &members) != ANSWER_SAT);
    if (ruling.minimal && ruling.core.count) {
        members.items[choose(trial, ruling.core.count)] = FORMULA_TRUE;
        REQUIRE(reference_answer(trial, oracle->formulas, &members) != ANSWER_UNSAT);
    }
    VEC_FREE(&members);
}

static void require_witness(const Trial *trial, const Oracle *oracle, Query query,
                            const Trace *witness) {
    REQUIRE(alphabet_admits(&trial->spec.alphabet, witness));
    REQUIRE(formula_holds(oracle->formulas, query.goal, witness));
    for (uint32_t i = 0; i < trial->spec.clauses.count; i++)
        REQUIRE((query.premises && !query.premises[i]) ||
                formula_holds(oracle->formulas, trial->spec.clauses.items[i].formula, witness));
}

// As the rules ask: whether a clause follows from some others, or whether something can happen.
static Query choose_query(Trial *trial, FormulaStore *store, bool *premises) {
    uint32_t count = trial->spec.clauses.count, dropped = choose(trial, 256);
    dropped &= choose(trial, 256);
    for (uint32_t i = 0; i < count; i++)
        premises[i] = !(dropped >> i & 1);
    Query query = {.premises = premises, .work_limit = WORK_LIMIT};
    if (choose(trial, 3) == 0) {
        query.goal = formula_unary(store, OP_EVENTUALLY, choose_formula(trial));
    } else {
        uint32_t clause = choose(trial, count);
        premises[clause] = false;
        query.goal = formula_unary(store, OP_NOT, trial->spec.clauses.items[clause].formula);
    }
    return query;
}

// One oracle is asked several times, so that it builds on what it has learnt.
static void ask_questions(Trial *trial, Oracle *oracle) {
    for (uint32_t asked = 0, count = 2 + choose(trial, MOST_QUESTIONS); asked < count; asked++) {
        bool premises[MOST_CLAUSES];
        Query query = asked ? choose_query(trial, oracle->formulas, premises)
                            : (Query){ALL_CLAUSES, FORMULA_TRUE, WORK_LIMIT, NULL};
        Ruling ruling = oracle_ask(oracle, query, WANT_WITNESS | WANT_CORE);
        if (ruling.answer == ANSWER_SAT)
            require_witness(trial, oracle, query, ruling.witness);
        if (ruling.answer == ANSWER_UNSAT)
            require_core(trial, oracle, query, ruling);
        VEC_FREE(&ruling.core);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Trial trial = {.bytes = data, .end = data + size};
    follow_recipe(&trial);
    Oracle *oracle = oracle_new(&trial.spec, trial.engine, &trial.stats);
    ask_questions(&trial, oracle);
    REQUIRE(trial.stats.rejected_witnesses == 0);
    oracle_delete(oracle);
    VEC_FREE(&trial.pool);
    VEC_FREE(&trial.spec.alphabet.activities);
    VEC_FREE(&trial.spec.clauses);
    formula_store_delete(trial.spec.formulas);
    return 0;
}
