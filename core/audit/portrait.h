// One case, kept to be drawn: its steps, the values that matter, and where it violates what.
#pragma once

#include "core/audit/audit.h"

typedef struct {
    uint64_t line;
    const char *activity;      // NULL in a signal table.
    const char *const *values; // By key of the portrait; NULL where there is none.
} PortraitStep;

typedef struct {
    uint32_t step;  // From 0. The number of steps stands for the end of the case.
    uint32_t score; // NO_INDEX for the declarations.
} Violation;

typedef struct Portrait {
    const char *id, *log;
    Vec(const char *) keys; // The time, then those of violated constraints, then the others.
    Vec(PortraitStep) steps;
    Vec(Violation) violations; // Ascending.
    const char *misfit;        // How it violates the declarations; may be NULL.
} Portrait;

// Of the audit's only case, just after it was counted. The strings are the audit's.
Portrait *portrait_new(Audit *audit);
void portrait_delete(Portrait *portrait); // Accepts NULL.
