// Chooses among the ways to answer a question, by the work that each has needed so far. A sparse
// document favours the goal's neighbourhood, a mined model the outline, and a hard formula the
// whole.
#pragma once

#include "core/oracle/outline/outline.h"

typedef struct Oracle Oracle;

typedef enum { ROUTE_NEAR, ROUTE_OUTLINE, ROUTE_WHOLE, ROUTE_COUNT } Route;

typedef struct {
    uint64_t work, answers;
    uint64_t rescues; // Answers to questions on which some turn had failed.
    uint64_t fee;     // About what it takes to prepare the route.
    bool is_closed;
} RouteRecord;

// Zero is a start.
typedef struct {
    RouteRecord records[ROUTE_COUNT];
    Outline *outline; // Made on first use.
} Routes;

void routes_free(Routes *routes);

// As neighbourhood_solve, into the oracle's sketch. The work limit holds for each route.
Solution routes_solve(Oracle *oracle, Query query, bool wants_core);
// For a goal without premises, which has no whole to speak of.
Solution routes_solve_alone(Oracle *oracle, Query query);
// Whether the outline has given most of the answers.
bool routes_favour_outline(const Routes *routes);
// The work of a usual search.
uint64_t routes_usual_work(const Routes *routes);
