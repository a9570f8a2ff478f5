#include "core/oracle/near/neighbourhood.h"

enum {
    CHEAP_HORIZON = 12,
    LONGEST_HORIZON = 250,
    LONGEST_PLAIN_EXTENT = 3,
    FEWEST_ADDED = 16,
};

Neighbourhood *neighbourhood_new(const Spec *spec, const FormulaStore *store, Theory *theory,
                                 SolverStats *stats) {
    Neighbourhood *near = allocate_zeroed(1, sizeof *near);
    constraints_init(&near->constraints, spec, store, theory);
    marks_add_all(&near->activities, &spec->alphabet.activities);
    backdrop_init(&near->backdrop, &near->constraints);
    sums_init(&near->sums, theory);
    near->extents.store = store;
    workbench_init(&near->bench, &near->backdrop, &spec->alphabet, &near->activities, stats);
    near->solver = solver_new(store, &spec->alphabet, ENGINE_AUTO, stats);
    return near;
}

void neighbourhood_delete(Neighbourhood *near) {
    if (!near)
        return;
    solver_delete(near->solver);
    workbench_free(&near->bench);
    VEC_FREE(&near->extents.sums);
    sums_free(&near->sums);
    backdrop_free(&near->backdrop);
    marks_free(&near->activities);
    constraints_free(&near->constraints);
    selection_free(&near->part);
    VEC_FREE(&near->broken);
    free(near);
}

// One call of neighbourhood_solve. All its work goes to the workbench's effort.
typedef struct {
    Neighbourhood *near;
    Query query;
    Sketch *sketch;
    Effort *effort;
    IndexVec core;
} Attempt;

static void list_broken(Attempt *attempt) {
    Backdrop *backdrop = &attempt->near->backdrop;
    uint64_t before = backdrop->laid.work;
    backdrop_list_broken(backdrop, attempt->query.premises, &attempt->near->broken);
    attempt->effort->work += (backdrop->laid.work - before) / 2;
}

// True if the candidate is a witness. Otherwise the part gains some of what it breaks.
static bool examine(Attempt *attempt, Selection *part) {
    Neighbourhood *near = attempt->near;
    backdrop_lay(&near->backdrop, attempt->sketch);
    list_broken(attempt);
    bool is_faulty = !replay_holds(&near->backdrop.laid, attempt->query.goal);
    if (!is_faulty && !near->broken.count) {
        if (sums_check(&near->sums, attempt->sketch, &near->backdrop.sketch,
                       attempt->query.budget) == ANSWER_SAT)
            return true;
        constraints_update(&near->constraints);
        list_broken(attempt);
    }
    VEC_FOR_EACH (constraint, &near->broken)
        is_faulty |= marks_contain(&part->has, *constraint);
    attempt->effort->stats->rejected_witnesses += is_faulty;
    attempt->effort->gave_up |= is_faulty || !near->broken.count;
    uint32_t most = 2 * part->members.count + FEWEST_ADDED;
    for (uint32_t i = 0; i < near->broken.count && part->members.count < most; i++)
        selection_add(part, &near->constraints, near->broken.items[i]);
    return false;
}

// ANSWER_UNSAT only means that there is no short trace.
static Answer search_short(Attempt *attempt, uint32_t steps) {
    Workbench *bench = &attempt->near->bench;
    workbench_begin(bench, attempt->query.goal, steps);
    while (effort_remains(attempt->effort)) {
        Answer answer =
            workbench_solve(bench, attempt->query.premises, attempt->sketch, &attempt->core);
        if (answer != ANSWER_SAT)
            return answer;
        if (examine(attempt, &bench->part)) {
            workbench_note_success(bench);
            return answer;
        }
    }
    return ANSWER_UNKNOWN;
}

static Answer ask_solver(Attempt *attempt) {
    Neighbourhood *near = attempt->near;
    Effort *effort = attempt->effort;
    IndexVec members = {0};
    VEC_FOR_EACH (member, &near->part.members)
        if (constraint_in_force(&near->constraints, attempt->query.premises, *member))
            VEC_PUSH(&members, *member);
    FormulaVec formulas = {0};
    VEC_ASSIGN(&formulas, &members);
    indices_select(&formulas, &near->constraints.formulas);
    uint64_t limit = attempt->query.work_limit ? effort->turn_ends - effort->work : 0;
    Question question = {formulas.items, formulas.count, attempt->query.goal, limit};
    Canvas canvas = {attempt->sketch, &near->backdrop.sketch};
    Solution solution = solver_sketch(near->solver, question, canvas, attempt->query.budget);
    indices_select(&solution.core, &members);
    VEC_FREE(&attempt->core);
    attempt->core = solution.core;
    effort->work += solution.work + members.count;
    effort->gave_up |= solution.hopeless && solution.answer == ANSWER_UNKNOWN;
    VEC_FREE(&formulas);
    VEC_FREE(&members);
    return solution.answer;
}

// Whether the short search should rather be given room for the solver's candidate.
static bool suits_workbench(Attempt *attempt) {
    Neighbourhood *near = attempt->near;
    uint32_t length = attempt->sketch->length, horizon = near->bench.search.horizon;
    if (length <= horizon || length > LONGEST_HORIZON || !horizon)
        return false;
    bool is_plain = extent_of(&near->extents, attempt->query.goal) <= LONGEST_PLAIN_EXTENT;
    VEC_FOR_EACH (member, &near->part.members)
        is_plain &= extent_of(&near->extents, near->constraints.formulas.items[*member]) <=
                    LONGEST_PLAIN_EXTENT;
    return is_plain || length <= CHEAP_HORIZON;
}

// Starts the solver's part from the constraints that leave no short trace.
static Answer start_short(Attempt *attempt, uint32_t steps) {
    Neighbourhood *near = attempt->near;
    Answer answer = search_short(attempt, steps);
    bool is_too_large = attempt->effort->out_of_memory;
    if (is_too_large)
        workbench_clear(&near->bench);
    else if (answer != ANSWER_UNSAT)
        return answer;
    selection_clear(&near->part);
    selection_add_invariants(&near->part, &near->constraints, attempt->query.goal);
    for (uint32_t i = 0; !is_too_large && i < attempt->core.count; i++)
        selection_add(&near->part, &near->constraints, attempt->core.items[i]);
    near->paused = attempt->query.goal;
    return ANSWER_UNKNOWN;
}

static Answer search(Attempt *attempt) {
    Neighbourhood *near = attempt->near;
    Formula goal = attempt->query.goal;
    Answer answer = near->paused == goal ? ANSWER_UNKNOWN : start_short(attempt, 0);
    while (answer == ANSWER_UNKNOWN && near->paused == goal && effort_remains(attempt->effort)) {
        answer = ask_solver(attempt);
        if (answer != ANSWER_SAT || examine(attempt, &near->part))
            break;
        answer = ANSWER_UNKNOWN;
        if (suits_workbench(attempt)) {
            near->paused = NO_FORMULA;
            uint32_t length = attempt->sketch->length;
            answer = start_short(attempt, length + length / 4);
        }
    }
    if (answer != ANSWER_UNKNOWN)
        near->paused = NO_FORMULA;
    return answer;
}

Solution neighbourhood_solve(Neighbourhood *near, Query query, Sketch *sketch) {
    Attempt attempt = {near, query, sketch, .effort = &near->bench.effort};
    uint64_t before = attempt.effort->work;
    attempt.effort->stats->questions++;
    constraints_update(&near->constraints);
    effort_start_turn(attempt.effort, query.budget, query.work_limit);
    Solution solution = {.answer = search(&attempt), .hopeless = attempt.effort->gave_up};
    solution.work = attempt.effort->work - before;
    VEC_FOR_EACH (constraint, &attempt.core)
        if (solution.answer == ANSWER_UNSAT && *constraint < near->constraints.clause_count)
            VEC_PUSH(&solution.core, *constraint);
    indices_make_set(&solution.core);
    VEC_FREE(&attempt.core);
    return solution;
}

void neighbourhood_settle(Neighbourhood *near, Sketch *sketch, IndexVec *changed) {
    backdrop_absorb(&near->backdrop, sketch, &near->activities, changed);
    sketch_finish(sketch, &near->backdrop.sketch);
    near->sums.backdrop_explained = true;
    workbench_clear(&near->bench);
}
