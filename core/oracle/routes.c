#include "core/oracle/routes.h"

#include "core/oracle/whole.h"

enum {
    SHORTEST_TURN = 30000,
    FEE_PER_NODE = 20,
    FEE_PER_UNFOLDED_STEP = 20,
    FEE_PER_CLAUSE = 10,
    LEAST_FEE = 3000,
    GREATEST_HANDICAP = 8,
    SEARCHES_AT_ONCE = 3,
    CHEAP_ANSWER = 2000, // Not worth a look at another route.
    WORK_PER_TRIAL = 16, // A route is tried again once the chosen one has done this much more.
};

void routes_free(Routes *routes) {
    outline_delete(routes->outline);
}

uint64_t routes_usual_work(const Routes *routes) {
    uint64_t work = 0, answers = 1;
    for (Route route = 0; route < ROUTE_COUNT; route++) {
        work += routes->records[route].work;
        answers += routes->records[route].answers;
    }
    return work / answers;
}

bool routes_favour_outline(const Routes *routes) {
    const RouteRecord *records = routes->records;
    return records[ROUTE_OUTLINE].answers >
           records[ROUTE_NEAR].answers + records[ROUTE_WHOLE].answers;
}

static void set_fees(Oracle *oracle) {
    const Spec *spec = oracle->spec;
    RouteRecord *records = oracle->routes.records;
    records[ROUTE_OUTLINE].fee = LEAST_FEE + FEE_PER_CLAUSE * (uint64_t)spec->clauses.count;
    records[ROUTE_WHOLE].fee = LEAST_FEE + FEE_PER_NODE * (uint64_t)spec->formulas->nodes.count;
    VEC_FOR_EACH (clause, &spec->clauses)
        records[ROUTE_WHOLE].fee +=
            FEE_PER_UNFOLDED_STEP * (uint64_t)extent_of(&oracle->near->extents, clause->formula);
}

static uint64_t expected_work(const RouteRecord *record) {
    return record->answers ? record->work / record->answers : record->work + record->fee;
}

static Solution take_whole(Oracle *oracle, Query query, bool wants_core) {
    if (oracle->engine == ENGINE_AUTO) // The limit holds for each of its searches.
        query.work_limit /= SEARCHES_AT_ONCE;
    Solution solution = whole_solve(oracle, query, wants_core);
    if (solution.witness) {
        sketch_from_trace(&oracle->sketch, solution.witness, &oracle->near->backdrop.sketch);
        backdrop_lay(&oracle->near->backdrop, &oracle->sketch);
        trace_delete(solution.witness);
        solution.witness = NULL;
    }
    constraints_update(&oracle->near->constraints);
    return solution;
}

static Solution take(Oracle *oracle, Route route, Query query, bool wants_core) {
    Routes *routes = &oracle->routes;
    if (route == ROUTE_OUTLINE && !routes->outline) {
        routes->outline = outline_new(oracle->near, oracle->formulas, &oracle->spec->alphabet);
        routes->records[route].is_closed = !outline_suits(routes->outline);
    }
    Solution solution =
        route == ROUTE_NEAR      ? neighbourhood_solve(oracle->near, query, &oracle->sketch)
        : route == ROUTE_OUTLINE ? outline_solve(routes->outline, query, &oracle->sketch)
                                 : take_whole(oracle, query, wants_core);
    routes->records[route].work += solution.work;
    routes->records[route].answers += solution.answer != ANSWER_UNKNOWN;
    return solution;
}

// One question's use of the routes.
typedef struct {
    bool open[ROUTE_COUNT];
    uint64_t turns[ROUTE_COUNT]; // The last that each had.
} Journey;

// A route that seldom answers hard questions gets shorter turns at them.
static uint64_t place_in_queue(const RouteRecord *records, const Journey *journey, Route route) {
    uint64_t rescues = 1;
    for (Route other = 0; other < ROUTE_COUNT; other++)
        rescues += records[other].rescues;
    uint64_t rarity = rescues / (records[route].rescues + 1);
    return expected_work(&records[route]) +
           journey->turns[route] * (rarity < GREATEST_HANDICAP ? rarity : GREATEST_HANDICAP);
}

// ROUTE_COUNT if none is open.
static Route next_route(const RouteRecord *records, const Journey *journey) {
    Route best = ROUTE_COUNT;
    for (Route route = 0; route < ROUTE_COUNT; route++)
        if (journey->open[route] &&
            (best == ROUTE_COUNT ||
             place_in_queue(records, journey, route) < place_in_queue(records, journey, best)))
            best = route;
    for (Route route = 0; route < ROUTE_COUNT && best != ROUTE_COUNT; route++)
        if (journey->open[route] && !journey->turns[route] &&
            expected_work(&records[best]) > CHEAP_ANSWER &&
            records[best].work > WORK_PER_TRIAL * records[route].work + 4 * records[route].fee)
            return route;
    return best;
}

static Solution travel(Oracle *oracle, Query query, bool wants_core) {
    RouteRecord *records = oracle->routes.records;
    bool is_hard = false;
    uint64_t limit = query.work_limit ? query.work_limit : UINT64_MAX;
    Journey journey = {0};
    bool hopeless = true;
    for (Route route = 0; route < ROUTE_COUNT; route++) {
        journey.open[route] = records[route].fee <= limit && !records[route].is_closed;
        hopeless &= records[route].fee <= limit;
    }
    for (Route route; (route = next_route(records, &journey)) != ROUTE_COUNT;) {
        if (budget_exhausted(query.budget))
            return (Solution){0};
        uint64_t turn = SHORTEST_TURN + 3 * journey.turns[route] +
                        (journey.turns[route] ? 0 : 3 * routes_usual_work(&oracle->routes));
        journey.turns[route] = query.work_limit = turn < limit ? turn : limit;
        Solution solution = take(oracle, route, query, wants_core);
        records[route].rescues += is_hard && solution.answer != ANSWER_UNKNOWN;
        if (solution.answer != ANSWER_UNKNOWN)
            return solution;
        is_hard = true;
        journey.open[route] = !solution.hopeless && turn < limit;
        hopeless &= solution.hopeless || turn < limit;
    }
    return (Solution){.hopeless = hopeless};
}

Solution routes_solve(Oracle *oracle, Query query, bool wants_core) {
    if (oracle->engine == ENGINE_NEAR || oracle->engine == ENGINE_OUTLINE)
        return take(oracle, oracle->engine == ENGINE_NEAR ? ROUTE_NEAR : ROUTE_OUTLINE, query,
                    true);
    if (oracle->engine != ENGINE_AUTO)
        return take(oracle, ROUTE_WHOLE, query, wants_core);
    if (!oracle->routes.records[ROUTE_WHOLE].fee)
        set_fees(oracle);
    return travel(oracle, query, wants_core);
}

Solution routes_solve_alone(Oracle *oracle, Query query) {
    Solution solution = {.hopeless = true};
    if (oracle->engine == ENGINE_AUTO)
        solution = neighbourhood_solve(oracle->near, query, &oracle->sketch);
    if (solution.answer != ANSWER_UNKNOWN || !solution.hopeless)
        return solution;
    solution = whole_ask(oracle, oracle_solver(oracle, SOLVER_FEW), &(IndexVec){0}, query);
    trace_delete(solution.witness);
    solution.witness = NULL;
    return solution;
}
