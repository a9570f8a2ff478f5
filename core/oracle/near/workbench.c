#include "core/oracle/near/workbench.h"

#include "core/base/order.h"

enum { FIRST_HORIZON = 3, SPARE_STEPS = 2, HARMLESS_VARIABLES = 150 };

void workbench_init(Workbench *bench, Backdrop *backdrop, const Alphabet *alphabet,
                    const Marks *activities, SolverStats *stats) {
    *bench = (Workbench){backdrop, alphabet, activities, .effort.stats = stats};
    kernel_init(&bench->kernel, backdrop->constraints->store);
}

static void drop_search(Workbench *bench) {
    if (bench->search.horizon)
        short_free(&bench->search);
    bench->search.horizon = bench->loaded.count = 0;
    bench->effort.out_of_memory = false;
}

void workbench_clear(Workbench *bench) {
    drop_search(bench);
    selection_clear(&bench->part);
}

void workbench_free(Workbench *bench) {
    drop_search(bench);
    kernel_free(&bench->kernel);
    selection_free(&bench->part);
    VEC_FREE(&bench->loaded);
    VEC_FREE(&bench->assumed);
}

static void start_search(Workbench *bench, uint32_t steps) {
    enum { LONGEST_BACKDROP = 200 };
    const Sketch *backdrop = &bench->backdrop->sketch;
    uint32_t usual = backdrop->length <= LONGEST_BACKDROP ? backdrop->length + SPARE_STEPS : 0;
    uint32_t horizon = larger(larger(FIRST_HORIZON, usual), larger(steps, bench->longest));
    short_init(&bench->search, &bench->kernel, bench->activities, backdrop, horizon,
               &bench->effort);
    bench->closure = short_select(&bench->search, kernel_closure(&bench->kernel, bench->alphabet));
    bench->longest = 0;
}

// MiniSat assigns every variable in every call, so what is no longer needed soon costs more than
// starting afresh.
void workbench_begin(Workbench *bench, Formula goal, uint32_t steps) {
    if (bench->search.horizon < steps)
        drop_search(bench);
    else if (bench->effort.out_of_memory ||
             (goal != bench->goal &&
              bench->search.variables > 2 * bench->useful + HARMLESS_VARIABLES))
        workbench_clear(bench);
    if (!bench->search.horizon)
        start_search(bench, steps);
    bench->goal = goal;
    bench->goal_holds = short_select(&bench->search, kernel_claim(&bench->kernel, goal));
    selection_add_invariants(&bench->part, bench->backdrop->constraints, goal);
}

static bool load_part(Workbench *bench) {
    enum { LOADS_PER_CHECK = 64 };
    const FormulaVec *formulas = &bench->backdrop->constraints->formulas;
    for (uint32_t done = 1; bench->loaded.count < bench->part.members.count; done++) {
        if (done % LOADS_PER_CHECK == 0 &&
            (sat_overgrown(&bench->search.sat) || !effort_remains(&bench->effort)))
            return false;
        Formula formula = formulas->items[bench->part.members.items[bench->loaded.count]];
        uint32_t before = bench->search.variables;
        Literal selector = short_select(&bench->search, kernel_claim(&bench->kernel, formula));
        VEC_PUSH(&bench->loaded, (Loaded){selector, bench->search.variables - before});
    }
    return true;
}

static void assume(Workbench *bench, Literal selector, uint32_t constraint) {
    VEC_PUSH(&bench->search.sat.assumptions, selector);
    VEC_PUSH(&bench->assumed, constraint);
}

Answer workbench_solve(Workbench *bench, const bool *premises, Sketch *sketch, IndexVec *core) {
    Sat *sat = &bench->search.sat;
    if (!load_part(bench))
        return ANSWER_UNKNOWN;
    sat->assumptions.count = bench->assumed.count = 0;
    assume(bench, bench->closure, NO_INDEX);
    assume(bench, bench->goal_holds, NO_INDEX);
    for (uint32_t i = 0; i < bench->loaded.count; i++) {
        uint32_t constraint = bench->part.members.items[i];
        if (constraint_in_force(bench->backdrop->constraints, premises, constraint))
            assume(bench, bench->loaded.items[i].selector, constraint);
    }
    Answer answer = sat_solve(sat);
    if (answer == ANSWER_SAT)
        short_draw(&bench->search, sketch);
    if (answer == ANSWER_UNSAT) {
        sat_failed_positions(sat, core);
        indices_select(core, &bench->assumed);
        indices_make_set(core);
        core->count -= core->count && VEC_LAST(core) == NO_INDEX;
    }
    return answer;
}

void workbench_note_success(Workbench *bench) {
    uint32_t useful = 0;
    for (uint32_t i = 0; i < bench->loaded.count; i++)
        if (marks_contain(&bench->backdrop->touched, bench->part.members.items[i]))
            useful += bench->loaded.items[i].variables;
    bench->useful = larger(useful, bench->useful - bench->useful / 16);
    bench->longest = larger(bench->longest, bench->backdrop->laid.sketch->length);
}
