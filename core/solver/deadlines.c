#include "core/solver/deadlines.h"

#include "core/solver/timed/timed.h"

struct Deadlines {
    Kernel kernel;
    Marks activities;
    Claim closure;
    Effort effort;
    Timed *timed;
    Formula goal; // Of the last question. What was learnt is about its points.
    IndexVec claims;
};

Deadlines *deadlines_new(const FormulaStore *store, const Alphabet *alphabet, SolverStats *stats) {
    Deadlines *deadlines = allocate_zeroed(1, sizeof *deadlines);
    kernel_init(&deadlines->kernel, store);
    marks_add_all(&deadlines->activities, &alphabet->activities);
    deadlines->closure = kernel_closure(&deadlines->kernel, alphabet);
    deadlines->effort.stats = stats;
    deadlines->timed = timed_new(&deadlines->kernel, &deadlines->activities, &deadlines->effort);
    return deadlines;
}

void deadlines_delete(Deadlines *deadlines) {
    if (!deadlines)
        return;
    timed_delete(deadlines->timed);
    kernel_free(&deadlines->kernel);
    marks_free(&deadlines->activities);
    VEC_FREE(&deadlines->claims);
    free(deadlines);
}

// The goal is stated first, since the search takes older points to be more to the purpose.
static void pose(Deadlines *deadlines, const FormulaVec *assumed, Question question) {
    Kernel *kernel = &deadlines->kernel;
    deadlines->claims.count = 0;
    VEC_PUSH(&deadlines->claims, question.goal ? kernel_claim(kernel, question.goal) : CLAIM_TRUE);
    for (uint32_t i = 0; i < question.count; i++)
        VEC_PUSH(&deadlines->claims, kernel_claim(kernel, question.clauses[i]));
    VEC_FOR_EACH (formula, assumed)
        VEC_PUSH(&deadlines->claims, kernel_claim(kernel, *formula));
    VEC_PUSH(&deadlines->claims, deadlines->closure);
}

Solution deadlines_ask(Deadlines *deadlines, const FormulaVec *assumed, Question question,
                       Canvas canvas, const Budget *budget) {
    Effort *effort = &deadlines->effort;
    if (deadlines->goal != question.goal || effort->out_of_memory)
        timed_forget(deadlines->timed);
    deadlines->goal = question.goal;
    pose(deadlines, assumed, question);
    uint64_t work_before = effort->work;
    effort_start_turn(effort, budget, question.work_limit);
    IndexVec positions = {0};
    Solution solution = {.answer = timed_solve(deadlines->timed, &deadlines->claims,
                                               canvas.backdrop, canvas.sketch, &positions)};
    VEC_FOR_EACH (position, &positions)
        if (*position >= 1 && *position <= question.count)
            VEC_PUSH(&solution.core, *position - 1);
    VEC_FREE(&positions);
    solution.work = effort->work - work_before;
    solution.hopeless = effort->gave_up || effort->out_of_memory;
    return solution;
}
