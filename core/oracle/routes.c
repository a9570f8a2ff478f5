#include "core/oracle/routes.h"

#include "core/oracle/whole.h"

enum {
    SHORTEST_TURN = 30000,
    FEE_PER_NODE = 20,
    FEE_PER_UNFOLDED_STEP = 20,
    CHEAP_ANSWER = 3000, // Not worth a look at the other route.
    WORK_PER_TRIAL = 16, // The dearer route is tried again once the other has done this much more.
};

uint64_t routes_usual_work(const Routes *routes) {
    return (routes->work[ROUTE_NEAR] + routes->work[ROUTE_WHOLE]) /
           (routes->answers[ROUTE_NEAR] + routes->answers[ROUTE_WHOLE] + 1);
}

static uint64_t entry_fee(Oracle *oracle) {
    uint64_t fee = FEE_PER_NODE * (uint64_t)oracle->spec->formulas->nodes.count;
    VEC_FOR_EACH (clause, &oracle->spec->clauses)
        fee += FEE_PER_UNFOLDED_STEP * (uint64_t)extent_of(&oracle->near->extents, clause->formula);
    return fee;
}

static uint64_t expected_work(const Routes *routes, Route route) {
    if (routes->answers[route])
        return routes->work[route] / routes->answers[route];
    return routes->work[route] + (route == ROUTE_WHOLE ? routes->entry_fee : 0);
}

static Solution take(Oracle *oracle, Route route, Query query, bool wants_core) {
    Solution solution = route == ROUTE_NEAR
                            ? neighbourhood_solve(oracle->near, query, &oracle->sketch)
                            : whole_solve(oracle, query, wants_core);
    if (solution.witness) {
        sketch_from_trace(&oracle->sketch, solution.witness, &oracle->near->backdrop.sketch);
        backdrop_lay(&oracle->near->backdrop, &oracle->sketch);
        trace_delete(solution.witness);
        solution.witness = NULL;
        constraints_update(&oracle->near->constraints);
    }
    oracle->routes.work[route] += solution.work;
    oracle->routes.answers[route] += solution.answer != ANSWER_UNKNOWN;
    return solution;
}

// One question's use of the routes.
typedef struct {
    bool open[ROUTE_COUNT];
    uint64_t turns[ROUTE_COUNT]; // The last that each had.
} Journey;

static Route cheaper_route(const Routes *routes, const Journey *journey) {
    if (!journey->open[ROUTE_NEAR] || !journey->open[ROUTE_WHOLE])
        return journey->open[ROUTE_NEAR] ? ROUTE_NEAR : ROUTE_WHOLE;
    return expected_work(routes, ROUTE_NEAR) + journey->turns[ROUTE_NEAR] <=
                   expected_work(routes, ROUTE_WHOLE) + journey->turns[ROUTE_WHOLE]
               ? ROUTE_NEAR
               : ROUTE_WHOLE;
}

static bool deserves_trial(const Routes *routes, Route dearer) {
    return expected_work(routes, !dearer) > CHEAP_ANSWER &&
           routes->work[!dearer] > WORK_PER_TRIAL * (routes->work[dearer] + routes->entry_fee);
}

Solution routes_solve(Oracle *oracle, Query query, bool wants_core) {
    if (oracle->engine != ENGINE_AUTO)
        return take(oracle, ROUTE_WHOLE, query, wants_core);
    Routes *routes = &oracle->routes;
    if (!routes->entry_fee)
        routes->entry_fee = entry_fee(oracle);
    uint64_t limit = query.work_limit ? query.work_limit : UINT64_MAX;
    Journey journey = {.open = {true, routes->entry_fee <= limit}};
    bool hopeless = journey.open[ROUTE_WHOLE];
    while ((journey.open[ROUTE_NEAR] || journey.open[ROUTE_WHOLE]) &&
           !budget_exhausted(query.budget)) {
        Route route = cheaper_route(routes, &journey);
        uint64_t turn = SHORTEST_TURN + 3 * (expected_work(routes, route) + journey.turns[route]);
        if (journey.open[!route] && !journey.turns[!route] && deserves_trial(routes, !route))
            route = !route;
        journey.turns[route] = query.work_limit = turn < limit ? turn : limit;
        Solution solution = take(oracle, route, query, wants_core);
        if (solution.answer != ANSWER_UNKNOWN)
            return solution;
        journey.open[route] = !solution.hopeless && turn < limit;
        hopeless &= solution.hopeless || turn < limit;
    }
    return (Solution){.hopeless = hopeless};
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
