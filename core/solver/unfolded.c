#include "core/solver/unfolded.h"

#include "core/solver/automata/component.h"
#include "core/solver/obligations.h"
#include "core/solver/portfolio.h"

enum { FORMULAS_PER_BUDGET_CHECK = 64 };

struct Unfolded {
    ObligationTable table;
    Problem problem;
    Portfolio portfolio;

    uint32_t assumed_ready;      // How many assumed formulas are broken down into axioms and these:
    Obligations assumed_initial; // They join every initial state.
    uint64_t assumed_size;
    uint32_t assumed_depth;

    Marks loaded;         // The formulas that the searches have met since they were last dropped.
    uint64_t loaded_size; // In terms.
    uint64_t asked_size;  // Of this question.

    Marks posed;     // This question's obligations.
    IndexVec owners; // By posed obligation: the first clause that has it, or NO_INDEX.
};

Unfolded *unfolded_new(const FormulaStore *store, const Alphabet *alphabet, Engine engine,
                       SolverStats *stats) {
    Unfolded *solver = allocate_zeroed(1, sizeof *solver);
    obligation_table_init(&solver->table, store);
    solver->table.normaliser.relaxes = engine == ENGINE_RELAXED;
    solver->problem = (Problem){.terms = &solver->table.normaliser.terms,
                                .alphabet = alphabet,
                                .visible_atoms = atom_count(store)};
    marks_add_all(&solver->problem.activities, &alphabet->activities);
    solver->problem.components = component_table_new(&solver->problem, false);
    solver->problem.exclusive_components = component_table_new(&solver->problem, true);
    portfolio_init(&solver->portfolio, &solver->problem,
                   engine == ENGINE_RELAXED ? ENGINE_AUTO : engine, stats);
    return solver;
}

void unfolded_delete(Unfolded *solver) {
    if (!solver)
        return;
    portfolio_forget(&solver->portfolio);
    component_table_delete(solver->problem.components);
    component_table_delete(solver->problem.exclusive_components);
    obligation_table_free(&solver->table);
    marks_free(&solver->problem.activities);
    VEC_FREE(&solver->problem.axioms);
    VEC_FREE(&solver->problem.invariants);
    VEC_FREE(&solver->problem.initial);
    VEC_FREE(&solver->problem.goal);
    VEC_FREE(&solver->problem.core);
    VEC_FREE(&solver->assumed_initial);
    marks_free(&solver->loaded);
    marks_free(&solver->posed);
    VEC_FREE(&solver->owners);
    free(solver);
}

static void forget_searches(Unfolded *solver) {
    portfolio_forget(&solver->portfolio);
    marks_clear(&solver->loaded);
    solver->loaded_size = 0;
}

static bool out_of_time(uint32_t formulas_done, const Budget *budget) {
    return formulas_done % FORMULAS_PER_BUDGET_CHECK == FORMULAS_PER_BUDGET_CHECK - 1 &&
           budget_exhausted(budget);
}

static bool prepare_assumed(Unfolded *solver, const FormulaVec *assumed, const Budget *budget) {
    if (solver->assumed_ready == assumed->count)
        return true;
    forget_searches(solver);
    for (; solver->assumed_ready < assumed->count; solver->assumed_ready++) {
        if (out_of_time(solver->assumed_ready, budget))
            return false;
        Breakdown parts = obligations_of(&solver->table, assumed->items[solver->assumed_ready]);
        solver->assumed_size += parts.size;
        if (solver->assumed_depth < parts.depth)
            solver->assumed_depth = parts.depth;
        for (uint32_t i = 0; i < parts.count; i++) {
            Obligation obligation = solver->table.obligations.items[parts.first + i];
            if (obligation_is_invariant(obligation))
                VEC_PUSH(&solver->problem.axioms, obligation_term(obligation));
            else
                VEC_PUSH(&solver->assumed_initial, obligation);
        }
    }
    indices_make_set(&solver->problem.axioms);
    return true;
}

static void pose_obligation(Unfolded *solver, Obligation obligation, uint32_t owner) {
    if (!marks_add(&solver->posed, obligation))
        return;
    VEC_EXTEND_TO(&solver->owners, obligation + 1);
    solver->owners.items[obligation] = owner;
    Problem *problem = &solver->problem;
    VEC_PUSH(obligation_is_invariant(obligation) ? &problem->invariants : &problem->initial,
             obligation);
}

static void pose_formula(Unfolded *solver, Formula formula, uint32_t owner) {
    Breakdown parts = obligations_of(&solver->table, formula);
    for (uint32_t i = 0; i < parts.count; i++)
        pose_obligation(solver, solver->table.obligations.items[parts.first + i], owner);
    solver->asked_size += parts.size;
    if (solver->problem.depth < parts.depth)
        solver->problem.depth = parts.depth;
    if (marks_add(&solver->loaded, formula))
        solver->loaded_size += parts.size;
}

static bool pose_question(Unfolded *solver, Question question, const Budget *budget) {
    marks_clear(&solver->posed);
    solver->problem.invariants.count = solver->problem.initial.count = 0;
    solver->problem.wants_core = question.count > 0;
    solver->problem.depth = solver->assumed_depth;
    solver->asked_size = 0;
    if (question.goal)
        pose_formula(solver, question.goal, NO_INDEX);
    VEC_ASSIGN(&solver->problem.goal, &solver->problem.initial);
    VEC_APPEND(&solver->problem.goal, solver->problem.invariants.items,
               solver->problem.invariants.count);
    VEC_FOR_EACH (obligation, &solver->assumed_initial)
        pose_obligation(solver, *obligation, NO_INDEX);
    for (uint32_t i = 0; i < question.count; i++) {
        if (out_of_time(i, budget))
            return false;
        pose_formula(solver, question.clauses[i], i);
    }
    return !solver->table.normaliser.overflowed;
}

// MiniSat assigns every variable in every call and cannot release one, so what earlier questions
// left behind soon costs more than starting afresh.
static bool mostly_stale(const Unfolded *solver) {
    enum { HARMLESS_SIZE = 100 };
    uint64_t stale =
        solver->loaded_size > solver->asked_size ? solver->loaded_size - solver->asked_size : 0;
    return stale > solver->assumed_size + solver->asked_size + HARMLESS_SIZE;
}

static Solution read_solution(Unfolded *solver, Answer answer) {
    Solution solution = {.answer = answer};
    if (answer == ANSWER_SAT) {
        solution.witness = solver->problem.witness;
    } else if (answer == ANSWER_UNSAT) {
        VEC_FOR_EACH (obligation, &solver->problem.core)
            if (solver->owners.items[*obligation] != NO_INDEX)
                VEC_PUSH(&solution.core, solver->owners.items[*obligation]);
        indices_make_set(&solution.core);
    }
    solution.work = portfolio_work(&solver->portfolio);
    solution.hopeless = portfolio_gave_up(&solver->portfolio);
    return solution;
}

Solution unfolded_ask(Unfolded *solver, const FormulaVec *assumed, Question question,
                      const Budget *budget) {
    if (!prepare_assumed(solver, assumed, budget) || !pose_question(solver, question, budget))
        return (Solution){.hopeless = solver->table.normaliser.overflowed};
    if (mostly_stale(solver)) {
        forget_searches(solver);
        pose_question(solver, question, NULL);
    }
    return read_solution(solver, portfolio_solve(&solver->portfolio, budget, question.work_limit));
}
