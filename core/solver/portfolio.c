#include "core/solver/portfolio.h"

enum { SHORTEST_TURN = 2000 };

static void enlist(Portfolio *portfolio, const SearchMethod *method, uint64_t head_start,
                   uint32_t handicap, SolverStats *stats) {
    portfolio->contenders[portfolio->count++] = (Contender){
        .method = method, .effort.stats = stats, .head_start = head_start, .handicap = handicap};
}

void portfolio_init(Portfolio *portfolio, Problem *problem, Engine engine, SolverStats *stats) {
    *portfolio = (Portfolio){.problem = problem};
    if (getenv("BMC")) {
        enlist(portfolio, &BOUNDED_SEARCH, 0, 1, stats);
        return;
    }
    enlist(portfolio, engine == ENGINE_EXPLICIT ? &EXPLICIT_SEARCH : &CDLSC_SEARCH, 0, 1, stats);
    if (engine == ENGINE_AUTO) {
        enlist(portfolio, &BOUNDED_SEARCH, 10000, 1, stats);
        enlist(portfolio, &EXPLICIT_SEARCH, 20000, 8, stats);
    }
}

static void dismiss(Contender *contender) {
    if (contender->search)
        contender->method->destroy(contender->search);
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

static uint64_t place_in_queue(const Contender *contender) {
    return contender->head_start + work_done(contender) * contender->handicap;
}

static Contender *next_in_turn(Portfolio *portfolio) {
    Contender *next = NULL;
    for (uint32_t i = 0; i < portfolio->count; i++) {
        Contender *contender = &portfolio->contenders[i];
        if (!contender->retired && (!next || place_in_queue(contender) < place_in_queue(next)))
            next = contender;
    }
    return next;
}

// Turns grow with the work done, so that a search is never interrupted at the same point for ever.
static Answer take_turn(Contender *contender, Problem *problem) {
    if (!contender->search)
        contender->search = contender->method->create(problem, &contender->effort);
    if (!contender->begun)
        contender->method->begin(contender->search);
    contender->begun = true;
    contender->effort.turn_ends = contender->effort.work + SHORTEST_TURN + work_done(contender) / 4;
    Answer answer = contender->method->resume(contender->search);
    if (contender->effort.out_of_memory) {
        contender->retired = true;
        dismiss(contender);
    }
    return answer;
}

Answer portfolio_solve(Portfolio *portfolio, const Budget *budget, uint64_t work_limit) {
    for (uint32_t i = 0; i < portfolio->count; i++) {
        Contender *contender = &portfolio->contenders[i];
        contender->effort.budget = budget;
        contender->work_before = contender->effort.work;
        contender->begun = contender->retired = false;
    }
    Answer answer = ANSWER_UNKNOWN;
    while (answer == ANSWER_UNKNOWN && !budget_exhausted(budget)) {
        Contender *contender = next_in_turn(portfolio);
        if (!contender || (work_limit && place_in_queue(contender) >= work_limit))
            break;
        answer = take_turn(contender, portfolio->problem);
    }
    return answer;
}
