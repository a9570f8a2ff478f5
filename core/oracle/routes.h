// Chooses between the goal's neighbourhood and the whole specification, by what each has cost so
// far. Most documents favour the first; a model in which all depends on all may favour the second.
#pragma once

#include "core/oracle/near/neighbourhood.h"

typedef struct Oracle Oracle;

typedef enum { ROUTE_NEAR, ROUTE_WHOLE, ROUTE_COUNT } Route;

// Zero is a start.
typedef struct {
    uint64_t work[ROUTE_COUNT], answers[ROUTE_COUNT];
    uint64_t entry_fee; // About what it takes to prepare the whole specification.
} Routes;

// As neighbourhood_solve, into the oracle's sketch. The work limit holds for each route.
Solution routes_solve(Oracle *oracle, Query query, bool wants_core);
// For a goal without premises, which has no whole to speak of.
Solution routes_solve_alone(Oracle *oracle, Query query);
// The work of a usual search.
uint64_t routes_usual_work(const Routes *routes);
