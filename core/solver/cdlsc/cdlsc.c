// Conflict-Driven LTLf Satisfiability Checking: Algorithms 1 and 2 of Li, Rozier, Pu, Zhang and
// Vardi, "SAT-based Explicit LTLf Satisfiability Checking", AAAI 2019.
#include "core/solver/cdlsc/conflict_sequence.h"
#include "core/solver/sat/path.h"

typedef struct {
    Problem *problem;
    Transition system;
    ConflictSequence sequence;
    Path path;         // try_satisfy's stack; empty between its runs.
    uint32_t distance; // In which the initial state is to reach a final one: frame_level + 1.
    Obligations cube, candidate;
} Cdlsc;

// What must hold of a step out of a state that is to reach a final one in `distance` steps.
static Literal condition_for(Cdlsc *search, uint32_t distance) {
    return distance == 0 ? search->system.step.tail
                         : conflict_sequence_avoid(&search->sequence, distance - 1);
}

// If the candidate still fails the condition, the part of it that matters becomes the cube. A core
// that does not rest on the condition has no step at all, and belongs in every frame.
static bool adopt_candidate(Cdlsc *search, uint32_t *level) {
    Literal condition = *level == EVERY_LEVEL ? LITERAL_TRUE : condition_for(search, *level);
    if (transition_solve_cube(&search->system, &search->candidate, condition) != ANSWER_UNSAT)
        return false;
    if (!transition_get_uc(&search->system, &search->cube))
        *level = EVERY_LEVEL;
    return true;
}

// MiniSat's cores are far from minimal. Asking again in the opposite order drops many members at
// once; those that are left, but for the invariants, are then tried one by one.
static void shrink_cube(Cdlsc *search, uint32_t *level) {
    Obligations *cube = &search->cube, *candidate = &search->candidate;
    VEC_ASSIGN(candidate, cube);
    indices_reverse(candidate);
    if (cube->count > 1)
        adopt_candidate(search, level);
    for (uint32_t i = 0; i < cube->count && cube->count > 1;) {
        if (!obligation_is_invariant(cube->items[i])) {
            indices_assign_without(candidate, cube, i);
            if (adopt_candidate(search, level))
                continue;
        }
        i++;
    }
}

// After an unsatisfiable query, adds its core to C[level].
static void learn(Cdlsc *search, uint32_t level) {
    if (!transition_get_uc(&search->system, &search->cube))
        level = EVERY_LEVEL;
    shrink_cube(search, &level);
    conflict_sequence_add(&search->sequence, level, &search->cube);
}

// Tries each cube in the next frame too. Frames that share their cubes reach the fixpoint; left to
// themselves, they tend to describe the same states in ever new ways.
static void propagate_cubes(Cdlsc *search) {
    ConflictSequence *sequence = &search->sequence;
    for (uint32_t level = 0; level < search->distance; level++) {
        if (!sequence->frames.items[level].grown)
            continue;
        sequence->frames.items[level].grown = false;
        for (uint32_t i = 0; i < sequence->frames.items[level].cubes.count; i++) {
            const Cube *cube = &sequence->frames.items[level].cubes.items[i];
            if (!conflict_sequence_concerns(sequence, cube) ||
                conflict_sequence_find(sequence, level + 1, &cube->members))
                continue;
            uint32_t next = level + 1;
            VEC_ASSIGN(&search->candidate, &cube->members);
            if (adopt_candidate(search, &next))
                conflict_sequence_add(sequence, next, &search->cube);
        }
    }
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
        propagate_cubes(search);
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
    VEC_FREE(&search->candidate);
    free(search);
}

const SearchMethod CDLSC_SEARCH = {create, destroy, begin, cdlsc};
