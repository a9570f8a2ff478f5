// Chooses among the ways to treat bounds, and lets no witness out that has not been replayed.
#include "core/solver/solver.h"

#include "core/logic/atoms.h"
#include "core/logic/evaluator.h"
#include "core/logic/extent.h"
#include "core/logic/normal_form.h"
#include "core/logic/runs/replay.h"
#include "core/solver/deadlines.h"
#include "core/solver/unfolded.h"

enum {
    FIRST_TURN = 10000,
    TIMED_SHARE = 8,
    LONGEST_PLAIN_EXTENT = 3, // Up to here, bounds are simply unfolded.
    WORK_PER_UNFOLDED_STEP = 200,
};

// In the order of their turns.
typedef enum { WAY_TIMED, WAY_RELAXED, WAY_EXACT, WAY_COUNT } Way;

static const Sketch NO_BACKDROP = {0};

struct Solver {
    const FormulaStore *store;
    const Alphabet *alphabet;
    Engine engine;
    SolverStats *stats;
    Theory *theory;
    uint32_t invariants_assumed; // Of the theory's.
    FormulaVec assumed;          // From solver_assume.
    Extents extents;

    Deadlines *deadlines; // Each is made on first use.
    Unfolded *unfolded[WAY_COUNT];

    FormulaVec posed; // All that this question's witness must satisfy.
    Evaluator *evaluator;
    Replay replay;
    Marks visited;
};

Solver *solver_new(const FormulaStore *store, const Alphabet *alphabet, Engine engine,
                   SolverStats *stats) {
    Solver *solver = allocate_zeroed(1, sizeof *solver);
    *solver = (Solver){store, alphabet, engine, stats, .evaluator = evaluator_new(store)};
    solver->extents.store = solver->replay.store = store;
    return solver;
}

void solver_delete(Solver *solver) {
    if (!solver)
        return;
    VEC_FREE(&solver->assumed);
    extents_free(&solver->extents);
    deadlines_delete(solver->deadlines);
    for (Way way = 0; way < WAY_COUNT; way++)
        unfolded_delete(solver->unfolded[way]);
    VEC_FREE(&solver->posed);
    evaluator_delete(solver->evaluator);
    replay_free(&solver->replay);
    marks_free(&solver->visited);
    free(solver);
}

void solution_free(Solution *solution) {
    trace_delete(solution->witness);
    VEC_FREE(&solution->core);
    *solution = (Solution){0};
}

void solver_assume(Solver *solver, Formula formula) {
    VEC_PUSH(&solver->assumed, formula);
}

void solver_use_theory(Solver *solver, Theory *theory) {
    solver->theory = theory;
}

// A solution has its witness as a trace, or else on the canvas.
static bool witness_replays(Solver *solver, const Trace *trace, Canvas canvas) {
    if (trace)
        evaluator_load(solver->evaluator, trace);
    else
        replay_load(&solver->replay, canvas.sketch, canvas.backdrop);
    VEC_FOR_EACH (formula, &solver->posed)
        if (!(trace ? evaluator_holds(solver->evaluator, *formula)
                    : replay_holds(&solver->replay, *formula)))
            return false;
    return !trace || alphabet_admits(solver->alphabet, trace);
}

static Solution take_turn(Solver *solver, Way way, Question question, Canvas canvas,
                          const Budget *budget) {
    if (way == WAY_TIMED && !solver->deadlines)
        solver->deadlines = deadlines_new(solver->store, solver->alphabet, solver->stats);
    if (way != WAY_TIMED && !solver->unfolded[way])
        solver->unfolded[way] =
            unfolded_new(solver->store, solver->alphabet,
                         way == WAY_RELAXED ? ENGINE_RELAXED : solver->engine, solver->stats);
    // The others are several searches, of which each may do that much work.
    question.work_limit *= way == WAY_TIMED ? TIMED_SHARE : 1;
    Solution solution =
        way == WAY_TIMED
            ? deadlines_ask(solver->deadlines, &solver->assumed, question, canvas, budget)
            : unfolded_ask(solver->unfolded[way], &solver->assumed, question, budget);
    if (solution.answer != ANSWER_SAT || witness_replays(solver, solution.witness, canvas))
        return solution;
    solver->stats->rejected_witnesses += way != WAY_RELAXED;
    trace_delete(solution.witness);
    return (Solution){.hopeless = true, .work = solution.work};
}

// Each way has the same turns, which grow, until it proves hopeless.
typedef struct {
    bool open[WAY_COUNT];
    uint64_t shortest_turn[WAY_COUNT]; // That is worth its preparation.
} Rota;

static Rota rota_for(Solver *solver) {
    uint64_t sum = 0, longest = 0;
    VEC_FOR_EACH (formula, &solver->posed) {
        uint32_t extent = extent_of(&solver->extents, *formula);
        sum += extent;
        longest = extent > longest ? extent : longest;
    }
    Engine engine = solver->engine;
    Rota rota = {0};
    rota.open[WAY_TIMED] =
        engine == ENGINE_TIMED || (engine == ENGINE_AUTO && longest > LONGEST_PLAIN_EXTENT);
    rota.open[WAY_RELAXED] =
        engine == ENGINE_RELAXED || (engine == ENGINE_AUTO && longest > 2 * RELAXED_STEPS);
    rota.open[WAY_EXACT] = engine != ENGINE_TIMED && engine != ENGINE_RELAXED;
    if (rota.open[WAY_TIMED])
        rota.shortest_turn[WAY_EXACT] = sum * WORK_PER_UNFOLDED_STEP;
    return rota;
}

static Solution search(Solver *solver, Question question, Canvas canvas, const Budget *budget) {
    VEC_ASSIGN(&solver->posed, &solver->assumed);
    VEC_APPEND(&solver->posed, question.clauses, question.count);
    VEC_PUSH(&solver->posed, question.goal ? question.goal : FORMULA_TRUE);
    Rota rota = rota_for(solver);
    uint64_t limit = question.work_limit, work = 0;
    for (uint64_t turn = FIRST_TURN;; turn *= 4) {
        uint32_t open = rota.open[WAY_TIMED] + rota.open[WAY_RELAXED] + rota.open[WAY_EXACT];
        bool is_last = open < 2 || (limit && turn >= limit);
        question.work_limit = is_last ? limit : turn;
        for (Way way = 0; way < WAY_COUNT; way++) {
            if (!rota.open[way] ||
                (question.work_limit && question.work_limit < rota.shortest_turn[way]))
                continue;
            Solution solution = take_turn(solver, way, question, canvas, budget);
            solution.work = work += solution.work;
            if (solution.answer != ANSWER_UNKNOWN)
                return solution;
            rota.open[way] = !solution.hopeless;
        }
        bool hopeless = !rota.open[WAY_TIMED] && !rota.open[WAY_RELAXED] && !rota.open[WAY_EXACT];
        if (is_last || hopeless || budget_exhausted(budget))
            return (Solution){.hopeless = hopeless, .work = work};
    }
}

static Solution search_for_trace(Solver *solver, Question question, const Budget *budget) {
    Sketch sketch = {0};
    Canvas canvas = {&sketch, &NO_BACKDROP};
    Solution solution = search(solver, question, canvas, budget);
    if (solution.answer == ANSWER_SAT && !solution.witness) {
        solution.witness = sketch_to_trace(&sketch, &NO_BACKDROP, atom_count(solver->store));
        if (!witness_replays(solver, solution.witness, canvas)) {
            solver->stats->rejected_witnesses++;
            solution_free(&solution);
            solution.hopeless = true;
        }
    }
    sketch_free(&sketch);
    return solution;
}

Solution solver_ask(Solver *solver, Question question, const Budget *budget) {
    solver->stats->questions++;
    if (!solver->theory)
        return search_for_trace(solver, question, budget);
    const FormulaVec *invariants = theory_invariants(solver->theory);
    do {
        while (solver->invariants_assumed < invariants->count)
            solver_assume(solver, invariants->items[solver->invariants_assumed++]);
        Solution solution = search_for_trace(solver, question, budget);
        if (solution.answer != ANSWER_SAT ||
            theory_check(solver->theory, solution.witness, budget) == ANSWER_SAT)
            return solution;
        solution_free(&solution);
    } while (solver->invariants_assumed < invariants->count);
    return (Solution){.hopeless = true};
}

// Only the atoms of the question have a say, and the activities.
static void sketch_witness(Solver *solver, const Trace *witness, Sketch *sketch) {
    IndexVec atoms = {0};
    marks_clear(&solver->visited);
    VEC_FOR_EACH (formula, &solver->posed)
        formula_collect_atoms(solver->store, *formula, &solver->visited, &atoms);
    if (solver->alphabet->closed)
        VEC_APPEND(&atoms, solver->alphabet->activities.items, solver->alphabet->activities.count);
    indices_make_set(&atoms);
    sketch_clear(sketch, witness->length);
    VEC_FOR_EACH (atom, &atoms)
        sketch_add_trace_row(sketch, witness, *atom);
    VEC_FREE(&atoms);
}

Solution solver_sketch(Solver *solver, Question question, Canvas canvas, const Budget *budget) {
    solver->stats->questions++;
    Solution solution = search(solver, question, canvas, budget);
    if (solution.witness)
        sketch_witness(solver, solution.witness, canvas.sketch);
    trace_delete(solution.witness);
    solution.witness = NULL;
    if (solution.answer == ANSWER_SAT)
        sketch_finish(canvas.sketch, canvas.backdrop);
    return solution;
}
