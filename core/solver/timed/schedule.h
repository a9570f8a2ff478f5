// The earliest times that keep some orders: longest paths, by Bellman and Ford's method.
#pragma once

#include "core/solver/timed/circuit.h"

// Zero is ready.
typedef struct {
    IndexVec causes;  // By variable: the order that last moved it, or GATE_TRUE.
    IndexVec visitor; // By variable, while looking for a cycle of causes.
    IndexVec cycle;   // Orders that cannot all hold.
} Schedule;

void schedule_free(Schedule *schedule);

// Sets the circuit's times. False, with a cycle, if there are none.
bool schedule_solve(Schedule *schedule, Circuit *circuit, const IndexVec *orders);
