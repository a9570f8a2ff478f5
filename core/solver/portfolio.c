#include "core/solver/portfolio.h"

enum { SHORTEST_TURN = 2000 };

// The automata searches give up at once on a question that does not suit them. CDLSC then has the
// easy questions to itself, and the others join in as the work grows.
static const Entry ENTRIES[PORTFOLIO_SIZE] = {
    {ENGINE_REFINING, &REFINING_SEARCH, .delay = 0, .handicap = 1},
    {ENGINE_DIVING, &DIVING_SEARCH, .delay = 1000, .handicap = 1},
    {ENGINE_CDLSC, &CDLSC_SEARCH, .delay = 10000, .handicap = 3},
    {ENGINE_INDUCTIVE, &INDUCTIVE_SEARCH, .delay = 30000, .handicap = 1},
    {ENGINE_BOUNDED, &BOUNDED_SEARCH, .delay = 40000, .handicap = 2},
    {ENGINE_EXPLICIT, &EXPLICIT_SEARCH, .delay = 60000, .handicap = 12},
};

// With one activity per step, the automata nearly always win, and deserve a longer lead.
enum { ACTIVITY_LEAD = 6 };

void portfolio_init(Portfolio *portfolio, Problem *problem, Engine engine, SolverStats *stats) {
    *portfolio = (Portfolio){.problem = problem};
    for (size_t i = 0; i < PORTFOLIO_SIZE; i++) {
        Contender contender = {.entry = ENTRIES[i], .effort.stats = stats};
        if (problem->alphabet->activities.count && contender.entry.engine != ENGINE_DIVING)
            contender.entry.delay *= ACTIVITY_LEAD;
        if (engine == ENGINE_AUTO || engine == contender.entry.engine)
            portfolio->contenders[portfolio->count++] = contender;
    }
}

static void dismiss(Contender *contender) {
    if (contender->search)
        contender->entry.method->destroy(contender->search);
    contender->search = NULL;
    contender->effort.out_of_memory = false;
}

void portfolio_forget(Portfolio *portfolio) {
    for (uint32_t i = 0; i < portfolio->count; i++)
        dismiss(&portfolio->contenders[i]);
}

static uint64_t work_done(const Contender *contender) {
    return contender->effort.work - contender->work_before;
}

// Large bounds and counts force long traces, on which the naive search is the only one that does
// not take quadratic time.
static uint64_t place_in_queue(const Problem *problem, const Contender *contender) {
    enum { LONG_TRACE_DEPTH = 60 };
    bool favoured = contender->entry.engine == ENGINE_EXPLICIT && problem->depth > LONG_TRACE_DEPTH;
    return contender->entry.delay +
           work_done(contender) * (favoured ? 1 : contender->entry.handicap);
}

static Contender *next_in_turn(Portfolio *portfolio) {
    Contender *next = NULL;
    for (uint32_t i = 0; i < portfolio->count; i++) {
        Contender *contender = &portfolio->contenders[i];
        if (!contender->effort.gave_up && (!next || place_in_queue(portfolio->problem, contender) <
                                                        place_in_queue(portfolio->problem, next)))
            next = contender;
    }
    return next;
}

// Turns grow with the work done, so that a search is never interrupted at the same point for ever.
static Answer take_turn(Contender *contender, Problem *problem) {
    if (!contender->search)
        contender->search = contender->entry.method->create(problem, &contender->effort);
    if (!contender->begun)
        contender->entry.method->begin(contender->search);
    contender->begun = true;
    contender->effort.turn_ends = contender->effort.work + SHORTEST_TURN + work_done(contender) / 4;
    Answer answer = contender->effort.gave_up ? ANSWER_UNKNOWN
                                              : contender->entry.method->resume(contender->search);
    if (contender->effort.out_of_memory) {
        contender->effort.gave_up = true;
        dismiss(contender);
    }
    return answer;
}

Answer portfolio_solve(Portfolio *portfolio, const Budget *budget, uint64_t work_limit) {
    for (uint32_t i = 0; i < portfolio->count; i++) {
        Contender *contender = &portfolio->contenders[i];
        contender->effort.budget = budget;
        contender->effort.is_rationed = work_limit != 0;
        contender->work_before = contender->effort.work;
        contender->begun = contender->effort.gave_up = false;
    }
    Answer answer = ANSWER_UNKNOWN;
    while (answer == ANSWER_UNKNOWN && !budget_exhausted(budget)) {
        Contender *contender = next_in_turn(portfolio);
        if (!contender || (work_limit && work_done(contender) >= work_limit))
            break;
        answer = take_turn(contender, portfolio->problem);
    }
    return answer;
}

uint64_t portfolio_work(const Portfolio *portfolio) {
    uint64_t work = 0;
    for (uint32_t i = 0; i < portfolio->count; i++)
        work += work_done(&portfolio->contenders[i]);
    return work;
}

bool portfolio_gave_up(const Portfolio *portfolio) {
    for (uint32_t i = 0; i < portfolio->count; i++)
        if (!portfolio->contenders[i].effort.gave_up)
            return false;
    return true;
}
