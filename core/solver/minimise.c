// Minimal cores by deletion. Each refutation names the members that it used, so one question can
// drop many.
#include "core/solver/solver.h"

// Asks without the core's member at `position`, and shrinks the core if that still has no trace.
static Answer try_without(Solver *solver, Question question, Shortcut shortcut, Solution *whole,
                          uint32_t position, const Budget *budget) {
    IndexVec *core = &whole->core, others = {0};
    FormulaVec formulas = {0};
    indices_assign_without(&others, core, position);
    VEC_FOR_EACH (index, &others)
        VEC_PUSH(&formulas, question.clauses[*index]);
    Question smaller = {formulas.items, formulas.count, question.goal, question.work_limit};
    Solution solution = shortcut.ask ? shortcut.ask(shortcut.context, &others) : (Solution){0};
    if (solution.answer == ANSWER_UNKNOWN)
        solution = solver_ask(solver, smaller, budget);
    Answer answer = solution.answer;
    whole->hopeless = solution.hopeless;
    whole->work += solution.work;
    if (answer == ANSWER_UNSAT) {
        indices_select(&solution.core, &others);
        VEC_ASSIGN(core, &solution.core);
    }
    solution_free(&solution);
    VEC_FREE(&formulas);
    VEC_FREE(&others);
    return answer;
}

// Works from the back, so that the members known to be needed are always the last ones.
void solver_minimise_with(Solver *solver, Question question, Shortcut shortcut, Solution *solution,
                          const Budget *budget) {
    IndexVec *core = &solution->core;
    for (uint32_t needed = 0; needed < core->count;) {
        Answer answer =
            try_without(solver, question, shortcut, solution, core->count - 1 - needed, budget);
        if (answer == ANSWER_UNKNOWN)
            return;
        needed += answer == ANSWER_SAT;
    }
    solution->minimal = true;
}

void solver_minimise(Solver *solver, Question question, Solution *solution, const Budget *budget) {
    solver_minimise_with(solver, question, (Shortcut){0}, solution, budget);
}
