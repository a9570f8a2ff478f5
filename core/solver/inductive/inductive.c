// The conflict sequence made monotone, as in IC3 (Bradley, VMCAI 2011): a cube at level i cannot
// reach a final state in i steps *or fewer*. Each cube costs more than CDLSC's, since it is shrunk
// by induction and pushed upwards, but the sequence converges where CDLSC's keeps finding new
// cubes: on counters, and on orderings that hold at any length.
#include "core/solver/sat/frame.h"
#include "core/solver/sat/path.h"

typedef struct {
    Problem *problem;
    Transition system;
    // Frame i has the cubes whose level is exactly i. Its condition blocks them and all above.
    // Cubes rely on the question's invariants without listing them, and end with the question.
    Vec(Frame) frames;
    Path path;
    Obligations cube, candidate, used;
    Marks state;
} Inductive;

static uint32_t top_level(const Inductive *search) {
    return search->frames.count - 1;
}

static void add_frame(Inductive *search) {
    Frame frame = {.condition = sat_variable(&search->system.sat, VARIABLE_IMPLIED)};
    if (search->frames.count)
        SAT_ADD(&search->system.sat, literal_not(VEC_LAST(&search->frames).condition),
                frame.condition);
    VEC_PUSH(&search->frames, frame);
    SolverStats *stats = search->system.sat.effort->stats;
    if (stats->frames < search->frames.count)
        stats->frames = search->frames.count;
}

// That a step ends the trace, or leads to a state that might end it in under `level` more steps.
static Literal condition_for(const Inductive *search, uint32_t level) {
    return level == 0 ? search->system.step.tail : search->frames.items[level - 1].condition;
}

static void read_cube(Inductive *search) {
    transition_get_uc(&search->system, &search->used);
    search->cube.count = 0;
    VEC_FOR_EACH (member, &search->used)
        if (!obligation_is_invariant(*member))
            VEC_PUSH(&search->cube, *member);
}

// A shortest way to a final state never meets the cube again, so the query may rule that out.
// If the candidate belongs at the level, the part of it that matters becomes the cube.
static bool adopt_if_inductive(Inductive *search, uint32_t level) {
    Transition *system = &search->system;
    Literal condition = condition_for(search, level);
    if (level > 0) {
        Literal once = sat_variable(&system->sat, VARIABLE_IMPLIED);
        SAT_ADD(&system->sat, literal_not(once), condition);
        transition_block(system, once, &search->candidate);
        condition = once;
    }
    bool inductive = transition_solve(system, &search->candidate, condition) == ANSWER_UNSAT;
    if (inductive)
        read_cube(search);
    if (level > 0)
        SAT_ADD(&system->sat, literal_not(condition));
    return inductive;
}

static void generalise(Inductive *search, uint32_t level) {
    for (uint32_t needed = 0; needed < search->cube.count && search->cube.count > 1;) {
        indices_assign_without(&search->candidate, &search->cube, needed);
        needed += !adopt_if_inductive(search, level);
    }
}

static void add_cube(Inductive *search, uint32_t level) {
    indices_make_set(&search->cube);
    for (uint32_t below = 0; below < level; below++)
        frame_drop_containing(&search->frames.items[below], &search->cube);
    Frame *frame = &search->frames.items[level];
    frame_add(frame, &search->cube);
    transition_block(&search->system, frame->condition, &search->cube);
    search->system.sat.effort->stats->cubes++;
}

static void learn(Inductive *search, uint32_t level) {
    read_cube(search);
    generalise(search, level);
    for (; level < top_level(search); level++) {
        VEC_ASSIGN(&search->candidate, &search->cube);
        if (!adopt_if_inductive(search, level + 1))
            break;
    }
    add_cube(search, level);
}

static bool is_blocked(Inductive *search, const Obligations *state, uint32_t level) {
    marks_clear(&search->state);
    marks_add_all(&search->state, state);
    for (; level < search->frames.count; level++)
        if (frame_find(&search->frames.items[level], &search->state))
            return true;
    return false;
}

// Like try_satisfy. ANSWER_UNSAT means that the initial state is blocked at the top level.
static Answer block_initial_state(Inductive *search) {
    Path *path = &search->path;
    Transition *system = &search->system;
    while (path->length > 0) {
        if (!effort_remains(system->sat.effort))
            return ANSWER_UNKNOWN;
        uint32_t level = top_level(search) - (path->length - 1);
        if (is_blocked(search, path_state(path), level)) {
            path->length--;
            continue;
        }
        Answer answer = transition_solve(system, path_state(path), condition_for(search, level));
        if (answer == ANSWER_UNKNOWN)
            return answer;
        if (answer == ANSWER_UNSAT) {
            learn(search, level);
        } else if (sat_value(&system->sat, system->step.tail)) {
            search->problem->witness = path_finish(path, system);
            return ANSWER_SAT;
        } else {
            path_advance(path, system);
        }
    }
    return ANSWER_UNSAT;
}

// Moves each cube that it can to the next level, and returns the first level left empty, if any.
static uint32_t push_cubes(Inductive *search) {
    for (uint32_t level = 0; level < top_level(search); level++) {
        Frame *frame = &search->frames.items[level];
        for (uint32_t i = 0; i < frame->cubes.count;) {
            const Obligations *members = &frame->cubes.items[i].members;
            if (transition_solve(&search->system, members, frame->condition) == ANSWER_UNSAT) {
                read_cube(search);
                add_cube(search, level + 1);
            } else {
                i++;
            }
        }
        if (!frame->cubes.count)
            return level;
    }
    return NO_INDEX;
}

// No step leads out of the cubes above an empty level. Showing that once more names the invariants
// that it takes, which with the initial state's cube make a core.
static void collect_core(Inductive *search, uint32_t empty_level) {
    Problem *problem = search->problem;
    Literal condition = search->frames.items[empty_level + 1].condition;
    bool has_initial_cube = false;
    problem->core.count = 0;
    marks_clear(&search->state);
    marks_add_all(&search->state, &problem->initial);
    for (uint32_t level = empty_level + 1; level < search->frames.count; level++) {
        VEC_FOR_EACH (cube, &search->frames.items[level].cubes) {
            if (!has_initial_cube && cube_within(cube, &search->state)) {
                VEC_APPEND(&problem->core, cube->members.items, cube->members.count);
                has_initial_cube = true;
            }
            if (!problem->invariants.count)
                continue;
            if (transition_solve(&search->system, &cube->members, condition) == ANSWER_UNSAT)
                transition_get_uc(&search->system, &search->used);
            else
                VEC_ASSIGN(&search->used, &problem->invariants);
            VEC_FOR_EACH (member, &search->used)
                if (obligation_is_invariant(*member))
                    VEC_PUSH(&problem->core, *member);
        }
    }
}

static Answer resume(void *context) {
    Inductive *search = context;
    Answer answer;
    while ((answer = block_initial_state(search)) == ANSWER_UNSAT) {
        add_frame(search);
        path_start(&search->path, &search->problem->initial);
        uint32_t empty_level = push_cubes(search);
        if (empty_level != NO_INDEX) {
            collect_core(search, empty_level);
            break;
        }
    }
    return answer;
}

static void drop_frames(Inductive *search) {
    if (search->frames.count)
        SAT_ADD(&search->system.sat, literal_not(VEC_LAST(&search->frames).condition));
    VEC_FOR_EACH (frame, &search->frames)
        frame_free(frame);
    search->frames.count = 0;
}

static void begin(void *context) {
    Inductive *search = context;
    drop_frames(search);
    transition_begin(&search->system);
    add_frame(search);
    path_start(&search->path, &search->problem->initial);
}

static void *create(Problem *problem, Effort *effort) {
    Inductive *search = allocate_zeroed(1, sizeof *search);
    search->problem = problem;
    transition_init(&search->system, problem, effort);
    return search;
}

static void destroy(void *context) {
    Inductive *search = context;
    drop_frames(search);
    VEC_FREE(&search->frames);
    transition_free(&search->system);
    path_free(&search->path);
    VEC_FREE(&search->cube);
    VEC_FREE(&search->candidate);
    VEC_FREE(&search->used);
    marks_free(&search->state);
    free(search);
}

const SearchMethod INDUCTIVE_SEARCH = {create, destroy, begin, resume};
