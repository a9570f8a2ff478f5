// Linear arithmetic over several variables, which the host supplies.
#pragma once

#include "core/base/budget.h"
#include "core/logic/values/interval.h"
#include "core/logic/values/linear.h"

// The sum, whose constant is 0, stays on one side of an end.
typedef struct {
    Linear sum;
    End end;
    bool is_upper;
} Inequality;

typedef struct {
    const Inequality *inequalities;
    uint32_t count;
    const bool *whole; // By variable.
    bool *needed;      // Unless NULL, gets by inequality whether a refutation used it.
    Number *solution;  // Unless NULL, gets the values of the inequalities' variables, by variable.
} LinearSystem;

typedef enum { SYSTEM_UNSURE, SYSTEM_SOLVED, SYSTEM_REFUTED } SystemAnswer;

// A workspace serves one thread at a time. The same calls give the same answers in every run.
typedef struct {
    void *(*open)(void);
    void (*close)(void *workspace);
    SystemAnswer (*solve)(void *workspace, LinearSystem system, const Budget *budget);
} Arithmetic;
