#include "core/oracle/conflicts/correction.h"

#include "core/oracle/oracle.h"

enum {
    CONFIDENCE_STEPS = 1000,
    HITTING_WORK = 200000,
    // Each question counts as the clauses that it has, and some more.
    WORK_PER_QUESTION = 100,
    WORK_TO_IMPROVE = 100000,
    WORK_TO_FIND = 400000,
};

typedef struct {
    Oracle *oracle;
    const Budget *budget;
    Family *cores;
    uint32_t count;  // Of clauses.
    uint64_t *costs; // By clause.
    bool *kept;      // Likewise.
    uint64_t work;
    Correction best;
    uint64_t best_cost;
} Search;

// The count weighs more than any sum of confidences, and they more than any sum of places, in a
// correction of up to SPREAD clauses. Beyond that only the preference suffers.
static uint64_t *costs_of(uint32_t count, const double *confidences) {
    enum { SPREAD = 256 };
    uint64_t per_confidence = (uint64_t)count * SPREAD;
    uint64_t per_clause = per_confidence * (confidences ? CONFIDENCE_STEPS * SPREAD : 1);
    uint64_t *costs = allocate((count + 1) * sizeof *costs);
    for (uint32_t i = 0; i < count; i++)
        costs[i] =
            per_clause + (count - i) +
            (confidences ? (uint64_t)(confidences[i] * CONFIDENCE_STEPS) * per_confidence : 0);
    return costs;
}

static uint32_t cheapest_member(const Search *search, const IndexVec *core) {
    uint32_t cheapest = core->items[0];
    VEC_FOR_EACH (member, core)
        cheapest = search->costs[*member] < search->costs[cheapest] ? *member : cheapest;
    return cheapest;
}

static void keep_if_best(Search *search) {
    IndexVec removed = {0};
    uint64_t cost = 0;
    for (uint32_t i = 0; i < search->count; i++)
        if (!search->kept[i]) {
            VEC_PUSH(&removed, i);
            cost += search->costs[i];
        }
    if (!search->best.found || removed.count < search->best.clauses.count ||
        (removed.count == search->best.clauses.count && cost < search->best_cost)) {
        VEC_ASSIGN(&search->best.clauses, &removed);
        search->best.found = true;
        search->best_cost = cost;
    }
    VEC_FREE(&removed);
}

static bool may_go_on(const Search *search) {
    return search->work < (search->best.found ? WORK_TO_IMPROVE : WORK_TO_FIND) &&
           !budget_exhausted(search->budget);
}

// Removes these clauses, and a member of each core that is left. False if that was cut short.
static bool extend(Search *search, const IndexVec *removed) {
    memset(search->kept, true, search->count);
    VEC_FOR_EACH (clause, removed)
        search->kept[*clause] = false;
    while (may_go_on(search)) {
        search->work += search->count + WORK_PER_QUESTION;
        Ruling ruling = oracle_explain(search->oracle, search->kept, FORMULA_TRUE, search->budget);
        if (ruling.answer == ANSWER_SAT)
            keep_if_best(search);
        if (ruling.answer != ANSWER_UNSAT || !ruling.core.count) {
            VEC_FREE(&ruling.core);
            return ruling.answer == ANSWER_SAT;
        }
        search->kept[cheapest_member(search, &ruling.core)] = false;
        VEC_PUSH(search->cores, ruling.core);
    }
    return false;
}

// A lower bound on how many clauses must go.
static uint64_t fewest_needed(const Search *search) {
    uint64_t *ones = allocate((search->count + 1) * sizeof *ones);
    for (uint32_t i = 0; i < search->count; i++)
        ones[i] = 1;
    HittingSet hitting = hitting_set_find(search->cores, ones, search->count, 10 * HITTING_WORK);
    VEC_FREE(&hitting.members);
    free(ones);
    return hitting.least_cost;
}

Correction spec_correct(const Spec *spec, Family *cores, const double *confidences, Engine engine,
                        const Budget *budget) {
    SolverStats stats = {0};
    uint32_t count = spec->clauses.count;
    Search search = {
        oracle_new(spec, engine, &stats), budget, cores, count, costs_of(count, confidences),
        .kept = allocate(count + 1)};
    for (bool improving = true; improving;) {
        HittingSet hitting = hitting_set_find(cores, search.costs, count, HITTING_WORK);
        uint32_t known = cores->count;
        improving = (!search.best.found || hitting.cost < search.best_cost) &&
                    extend(&search, &hitting.members) && cores->count > known;
        VEC_FREE(&hitting.members);
    }
    search.best.smallest = search.best.found && search.best.clauses.count <= fewest_needed(&search);
    oracle_delete(search.oracle);
    free(search.costs);
    free(search.kept);
    return search.best;
}
