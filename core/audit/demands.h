// Holds a case to a Declare constraint event by event. Unlike a formula, that can relate an
// activation to its target, and it finds each event that is at fault.
#pragma once

#include "core/audit/pools.h"

typedef struct {
    Truth holds;
    bool is_activated;
} Decree;

// All that is asked of a constraint for every case, in one place.
typedef struct {
    const Filters *pairing; // NULL unless it matters which two events go together.
    uint32_t pools[2];      // By argument.
    uint32_t times;
    Demand demand;
    bool activates[2]; // By argument.
    uint8_t subject;   // The argument that conditions call `A`.
    bool is_negated, is_hindered;
} Charge;

typedef struct {
    EventPools pools;
    Vec(Charge) charges; // By clause of a Declare model.
    const Budget *budget;
    uint32_t pairs; // Tested so far.
} Demands;

Demands demands_make(Transcript *transcript, const Budget *budget);
void demands_free(Demands *demands);
// Of the transcript's case, after pools_restart. Unless `culprits` is NULL, appends the steps
// at fault; the case's length stands for its end.
Decree demands_judge(Demands *demands, uint32_t clause, IndexVec *culprits);
