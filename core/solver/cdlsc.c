// Conflict-Driven LTLf Satisfiability Checking: Algorithms 1 and 2 of Li, Rozier, Pu, Zhang and
// Vardi, "SAT-based Explicit LTLf Satisfiability Checking", AAAI 2019.
#include "core/solver/conflict_sequence.h"
#include "core/solver/path.h"

typedef struct {
    Problem *problem;
    Transition system;
    ConflictSequence sequence;
    Path path;         // try_satisfy's stack; empty between its runs.
    uint32_t distance; // In which the initial state is to reach a final one: frame_level + 1.
    Obligations cube;
} Cdlsc;

// What must hold of a step out of a state that is to reach a final one in `distance` steps.
static Literal condition_for(Cdlsc *search, uint32_t distance) {
    return distance == 0 ? search->system.step.tail
                         : conflict_sequence_avoid(&search->sequence, distance - 1);
}

// After an unsatisfiable query, adds its core to C[distance]. MiniSat's cores are far from minimal;
// asking again, in the opposite order, shrinks them for little. A core that does not rest on the
// condition has no step at all, and belongs in every frame.
static void learn(Cdlsc *search, uint32_t distance) {
    Literal condition = condition_for(search, distance);
    bool conditional = transition_get_uc(&search->system, &search->cube);
    for (uint32_t before = NO_INDEX; search->cube.count > 1 && search->cube.count < before;) {
        before = search->cube.count;
        indices_reverse(&search->cube);
        if (transition_solve_cube(&search->system, &search->cube,
                                  conditional ? condition : LITERAL_TRUE) != ANSWER_UNSAT)
            break;
        conditional &= transition_get_uc(&search->system, &search->cube);
    }
    indices_make_set(&search->cube);
    conflict_sequence_add(&search->sequence, conditional ? distance : EVERY_LEVEL, &search->cube);
}

// Algorithm 2. ANSWER_UNSAT means that the initial state is now in C[distance].
static Answer try_satisfy(Cdlsc *search) {
    Path *path = &search->path;
    while (path->length > 0) {
        if (!effort_remains(search->system.sat.effort))
            return ANSWER_UNKNOWN;
        uint32_t distance = search->distance - (path->length - 1);
        Answer answer =
            transition_solve(&search->system, path_state(path), condition_for(search, distance));
        if (answer == ANSWER_UNKNOWN)
            return answer;
        if (answer == ANSWER_UNSAT) {
            learn(search, distance);
            path->length--;
        } else if (distance > 0) {
            path_advance(path, &search->system);
        } else {
            search->problem->witness = path_finish(path, &search->system);
            return ANSWER_SAT;
        }
    }
    return ANSWER_UNSAT;
}

static void start_iteration(Cdlsc *search, uint32_t distance) {
    search->distance = distance;
    path_start(&search->path, &search->problem->initial);
    if (conflict_sequence_find(&search->sequence, distance, &search->problem->initial))
        search->path.length = 0;
}

static bool initial_state_is_dead(Cdlsc *search) {
    Problem *problem = search->problem;
    const Cube *cube = conflict_sequence_find(&search->sequence, EVERY_LEVEL, &problem->initial);
    if (cube)
        VEC_ASSIGN(&problem->core, &cube->members);
    return cube != NULL;
}

// Algorithm 1. Its first test, whether the initial state is final, is the iteration at distance 0.
static Answer cdlsc(void *context) {
    Cdlsc *search = context;
    while (!initial_state_is_dead(search)) {
        Answer answer = try_satisfy(search);
        if (answer != ANSWER_UNSAT)
            return answer;
        if (initial_state_is_dead(search))
            break;
        answer = search->distance ? inv_found(&search->sequence, search->distance - 1) : ANSWER_SAT;
        if (answer == ANSWER_UNSAT)
            conflict_sequence_add(&search->sequence, EVERY_LEVEL, &search->problem->core);
        if (answer != ANSWER_SAT)
            return answer;
        start_iteration(search, search->distance + 1);
    }
    return ANSWER_UNSAT;
}

static void begin(void *context) {
    Cdlsc *search = context;
    transition_begin(&search->system);
    conflict_sequence_begin(&search->sequence);
    start_iteration(search, 0);
}

static void *create(Problem *problem, Effort *effort) {
    Cdlsc *search = allocate_zeroed(1, sizeof *search);
    search->problem = problem;
    transition_init(&search->system, problem, effort);
    search->sequence.system = &search->system;
    return search;
}

static void destroy(void *context) {
    Cdlsc *search = context;
    conflict_sequence_free(&search->sequence);
    transition_free(&search->system);
    path_free(&search->path);
    VEC_FREE(&search->cube);
    free(search);
}

const SearchMethod CDLSC_SEARCH = {create, destroy, begin, cdlsc};
