// The paper's naive search: visit states depth first until one is final or none is left. It learns
// nothing from a failure, but walks a long, forced trace in linear time.
#include "core/solver/sat/path.h"

typedef struct {
    Problem *problem;
    Transition system;
    Path path;
    Literal unvisited; // Keeps successors from containing a state seen in this question.
    bool just_arrived; // The path's last state may yet be final.
} Explicit;

static Answer resume(void *context) {
    Explicit *search = context;
    Path *path = &search->path;
    while (path->length > 0) {
        if (!effort_remains(search->system.sat.effort))
            return ANSWER_UNKNOWN;
        Literal condition = search->just_arrived ? search->system.step.tail : search->unvisited;
        Answer answer = transition_solve(&search->system, path_state(path), condition);
        if (answer == ANSWER_UNKNOWN)
            return answer;
        if (search->just_arrived && answer == ANSWER_SAT) {
            search->problem->witness = path_finish(path, &search->system);
            return ANSWER_SAT;
        }
        if (search->just_arrived)
            transition_block(&search->system, search->unvisited, path_state(path));
        else if (answer == ANSWER_SAT)
            path_advance(path, &search->system);
        else
            path->length--;
        search->just_arrived = answer == ANSWER_SAT;
    }
    Problem *problem = search->problem;
    VEC_ASSIGN(&problem->core, &problem->invariants);
    VEC_APPEND(&problem->core, problem->initial.items, problem->initial.count);
    return ANSWER_UNSAT;
}

static void begin(void *context) {
    Explicit *search = context;
    if (search->unvisited != NO_LITERAL)
        SAT_ADD(&search->system.sat, literal_not(search->unvisited));
    transition_begin(&search->system);
    search->unvisited = transition_new_condition(&search->system);
    search->just_arrived = true;
    path_start(&search->path, &search->problem->initial);
}

static void *create(Problem *problem, Effort *effort) {
    Explicit *search = allocate_zeroed(1, sizeof *search);
    search->problem = problem;
    transition_init(&search->system, problem, effort);
    return search;
}

static void destroy(void *context) {
    Explicit *search = context;
    transition_free(&search->system);
    path_free(&search->path);
    free(search);
}

const SearchMethod EXPLICIT_SEARCH = {create, destroy, begin, resume};
