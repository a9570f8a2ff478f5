// Bounded search: the step encoding unrolled, asking for a trace of at most so many steps, with a
// growing bound. One SAT call sees the whole trace at once, which suits the many interlocking
// orderings of a mined model. It proves ANSWER_UNSAT only when the bound plays no part.
#include "core/solver/sat/step.h"

typedef struct {
    Step step;
    Literal exists;      // The trace gets this far.
    uint32_t invariants; // How many of the search's invariants are encoded here.
    uint32_t linked;     // How many of the previous step's `X f` are tied to this step.
} Unrolled;

typedef struct {
    Problem *problem;
    Sat sat;
    Vec(Unrolled) steps;
    IntMap selectors;       // By invariant.
    Obligations invariants; // Those that have a selector.
    uint32_t bound;         // Steps that the trace may have. Kept, as the next trace may be alike.
    uint32_t prepared;      // Steps that are encoded for this question.
    Obligations assumed;    // What the first assumptions stand for.
} Bounded;

static void add_step(Bounded *search) {
    Unrolled added = {.exists = LITERAL_TRUE};
    if (search->steps.count) {
        const Unrolled *previous = &VEC_LAST(&search->steps);
        added.exists = sat_variable(&search->sat, VARIABLE_IMPLIED);
        SAT_ADD(&search->sat, literal_not(previous->exists), previous->step.tail, added.exists);
    }
    step_init(&added.step, search->problem, &search->sat, VARIABLE_FREE);
    VEC_FOR_EACH (axiom, &search->problem->axioms)
        step_require(&added.step, added.exists, LITERAL_TRUE, *axiom);
    VEC_PUSH(&search->steps, added);
    SolverStats *stats = search->sat.effort->stats;
    if (stats->unrolled < search->steps.count)
        stats->unrolled = search->steps.count;
}

// Brings a step up to date with the question, and with the step before it.
static void prepare_step(Bounded *search, uint32_t index) {
    if (index == search->steps.count)
        add_step(search);
    Unrolled *current = &search->steps.items[index];
    for (; current->invariants < search->invariants.count; current->invariants++) {
        Obligation invariant = search->invariants.items[current->invariants];
        step_require(&current->step, current->exists, int_map_get(&search->selectors, invariant),
                     obligation_term(invariant));
    }
    Step *previous = index ? &current[-1].step : NULL;
    for (; previous && current->linked < previous->carried.count; current->linked++) {
        Term term = previous->carried.items[current->linked];
        SAT_ADD(&search->sat, literal_not(step_next(previous, term)),
                step_now(&current->step, term));
    }
}

static Trace *read_trace(const Bounded *search) {
    uint32_t length = 1;
    while (!sat_value(&search->sat, search->steps.items[length - 1].step.tail))
        length++;
    Trace *trace = trace_new(length, search->problem->visible_atoms);
    for (uint32_t index = 0; index < length; index++) {
        const Step *step = &search->steps.items[index].step;
        VEC_FOR_EACH (atom, &step->visible)
            trace_set(trace, index, *atom, step_atom_holds(step, *atom));
    }
    return trace;
}

// False if the refutation rests on the bound.
static bool read_core(Bounded *search) {
    LiteralVec failed = {0};
    sat_failed_assumptions(&search->sat, &failed);
    bool unbounded = !indices_search(&failed, VEC_LAST(&search->sat.assumptions));
    search->problem->core.count = 0;
    for (uint32_t i = 0; unbounded && i < search->assumed.count; i++)
        if (indices_search(&failed, search->sat.assumptions.items[i]))
            VEC_PUSH(&search->problem->core, search->assumed.items[i]);
    VEC_FREE(&failed);
    return unbounded;
}

static Answer resume(void *context) {
    Bounded *search = context;
    while (true) {
        for (; search->prepared < search->bound; search->prepared++) {
            if (sat_overgrown(&search->sat) || !effort_remains(search->sat.effort))
                return ANSWER_UNKNOWN;
            prepare_step(search, search->prepared);
        }
        search->sat.assumptions.count = search->assumed.count;
        VEC_PUSH(&search->sat.assumptions, search->steps.items[search->bound - 1].step.tail);
        Answer answer = sat_solve(&search->sat);
        if (answer == ANSWER_SAT)
            search->problem->witness = read_trace(search);
        if (answer != ANSWER_UNSAT || read_core(search))
            return answer;
        search->bound += (search->bound + 1) / 2;
    }
}

static Literal selector_of(Bounded *search, Obligation invariant) {
    if (int_map_get(&search->selectors, invariant) == NO_LITERAL) {
        int_map_put(&search->selectors, invariant, sat_variable(&search->sat, VARIABLE_IMPLIED));
        VEC_PUSH(&search->invariants, invariant);
    }
    return int_map_get(&search->selectors, invariant);
}

static void begin(void *context) {
    Bounded *search = context;
    const Problem *problem = search->problem;
    search->prepared = search->sat.assumptions.count = 0;
    VEC_FOR_EACH (invariant, &problem->invariants)
        VEC_PUSH(&search->sat.assumptions, selector_of(search, *invariant));
    VEC_FOR_EACH (obligation, &problem->initial)
        VEC_PUSH(&search->sat.assumptions,
                 step_now(&search->steps.items[0].step, obligation_term(*obligation)));
    VEC_ASSIGN(&search->assumed, &problem->invariants);
    VEC_APPEND(&search->assumed, problem->initial.items, problem->initial.count);
}

static void *create(Problem *problem, Effort *effort) {
    Bounded *search = allocate_zeroed(1, sizeof *search);
    search->problem = problem;
    search->bound = 2;
    sat_init(&search->sat, effort);
    add_step(search);
    return search;
}

static void destroy(void *context) {
    Bounded *search = context;
    VEC_FOR_EACH (unrolled, &search->steps)
        step_free(&unrolled->step);
    VEC_FREE(&search->steps);
    sat_free(&search->sat);
    int_map_free(&search->selectors);
    VEC_FREE(&search->invariants);
    VEC_FREE(&search->assumed);
    free(search);
}

const SearchMethod BOUNDED_SEARCH = {create, destroy, begin, resume};
