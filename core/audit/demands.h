// Holds a case to a Declare constraint event by event. Unlike a formula, that can relate an
// activation to its target, and it finds each event that is at fault.
#pragma once

#include "core/audit/sieve.h"

typedef struct {
    Truth holds;
    bool is_activated;
} Decree;

// Zero with a sieve is ready.
typedef struct {
    Sieve sieve;
    const Budget *budget;
    IndexVec events[2]; // By argument: the steps that count as it.
} Demands;

void demands_free(Demands *demands);
// Unless `culprits` is NULL, appends the steps at fault; the case's length stands for its end.
Decree demands_judge(Demands *demands, const Clause *clause, IndexVec *culprits);

// Why the clause's conditions cannot be applied, as a phrase to follow "as"; NULL if they can.
const char *demands_obstacle(const Clause *clause);
// How its conditions are read, if other tools differ on that; else NULL.
const char *demands_reading(const Clause *clause);
