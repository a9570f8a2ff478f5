// The events of a case that count as one argument of a Declare constraint. Many constraints of a
// model share these, so each is found once for a case.
#pragma once

#include "core/audit/sieve.h"
#include "core/model/template_call.h"

typedef struct {
    const Expr *activities;
    const Filter *filter;   // May be NULL.
    bool is_target;         // The filter may also read an activation, which is not known yet.
    const Filters *windows; // NULL unless one measures from the start of the case.
    bool is_paired;         // Windows that name no activity then measure between two events.

    // Of the latest case.
    IndexVec steps; // Ascending.
    bool is_unsure; // A table has no value for one of the activities.
} EventPool;

// Zero with a sieve's transcript is ready.
typedef struct {
    Sieve sieve;
    StringTable keys;
    Vec(EventPool) list; // By key.
    Marks found;
} EventPools;

void pools_free(EventPools *pools);
// Returns the number of that argument's pool.
uint32_t pools_add(EventPools *pools, const Clause *clause, uint32_t argument);

// Call it when the transcript has a new case.
void pools_restart(EventPools *pools, LogFault *fault);
void pools_find(EventPools *pools, uint32_t number);

static inline const EventPool *pools_get(EventPools *pools, uint32_t number) {
    if (!marks_contain(&pools->found, number))
        pools_find(pools, number);
    return &pools->list.items[number];
}

static inline bool demand_is_choice(Demand demand) {
    return demand == DEMAND_EITHER || demand == DEMAND_ONE_OF;
}

static inline bool demand_is_relation(Demand demand) {
    return demand >= DEMAND_ANYWHERE;
}
