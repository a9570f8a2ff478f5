#include "core/oracle/near/neighbourhood.h"

enum {
    CHEAP_HORIZON = 12,
    LONGEST_HORIZON = 250,
    LONGEST_PLAIN_EXTENT = 3,
    FEWEST_ADDED = 16,
    PATIENT_ROUNDS = 24,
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
    extents_free(&near->extents);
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

bool neighbourhood_admits(Neighbourhood *near, Query query, const Sketch *sketch) {
    backdrop_lay(&near->backdrop, sketch);
    backdrop_list_broken(&near->backdrop, query.premises, &near->broken);
    if (near->broken.count || !replay_holds(&near->backdrop.laid, query.goal))
        return false;
    if (sums_check(&near->sums, sketch, &near->backdrop.sketch, query.budget) == ANSWER_SAT)
        return true;
    constraints_update(&near->constraints);
    backdrop_list_broken(&near->backdrop, query.premises, &near->broken);
    return false;
}

// In a long chain each candidate breaks just the next link. Adds what adjoins the members from
// `first` on, and what adjoins that, so that the number of rounds is not that of the links.
static void look_ahead(Attempt *attempt, Selection *part, uint32_t first, uint32_t most) {
    enum { MOST_MENTIONS = 8 };
    Constraints *constraints = &attempt->near->constraints;
    IndexVec atoms = {0};
    for (uint32_t i = first; i < part->members.count && part->members.count < most; i++) {
        const IndexVec *own =
            constraints_atoms_of(constraints, constraints->formulas.items[part->members.items[i]]);
        VEC_ASSIGN(&atoms, own);
        VEC_FOR_EACH (atom, &atoms)
            if (constraints->mentions.items[*atom].count <= MOST_MENTIONS)
                VEC_FOR_EACH (next, &constraints->mentions.items[*atom])
                    selection_add(part, constraints, *next);
    }
    VEC_FREE(&atoms);
}

// True if the candidate is a witness. Otherwise the part gains some of what it breaks.
static bool examine(Attempt *attempt, Selection *part) {
    Neighbourhood *near = attempt->near;
    uint64_t work_before = near->backdrop.laid.work;
    bool is_witness = neighbourhood_admits(near, attempt->query, attempt->sketch);
    attempt->effort->work += (near->backdrop.laid.work - work_before) / 2;
    if (is_witness)
        return true;
    bool is_faulty = !replay_holds(&near->backdrop.laid, attempt->query.goal);
    VEC_FOR_EACH (constraint, &near->broken)
        is_faulty |= marks_contain(&part->has, *constraint);
    attempt->effort->stats->rejected_witnesses += is_faulty;
    attempt->effort->gave_up |= is_faulty || !near->broken.count;
    uint32_t first = part->members.count, most = 2 * first + FEWEST_ADDED;
    for (uint32_t i = 0; i < near->broken.count && part->members.count < most; i++)
        selection_add(part, &near->constraints, near->broken.items[i]);
    if (++near->rounds > PATIENT_ROUNDS)
        look_ahead(attempt, part, first, most);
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
    if (near->bench.goal != goal)
        near->rounds = 0;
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
    if (solution.answer == ANSWER_UNSAT)
        solution.core = constraints_clauses_among(&near->constraints, &attempt.core);
    VEC_FREE(&attempt.core);
    return solution;
}

void neighbourhood_settle(Neighbourhood *near, Sketch *sketch, IndexVec *changed) {
    backdrop_absorb(&near->backdrop, sketch, &near->activities, changed);
    sketch_finish(sketch, &near->backdrop.sketch);
    near->sums.backdrop_explained = true;
    workbench_clear(&near->bench);
}
