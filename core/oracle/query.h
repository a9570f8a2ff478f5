// Can these clauses and this goal hold together?
#pragma once

#include "core/base/budget.h"
#include "core/logic/formula.h"

// A flag per clause says which are premises of a question.
#define ALL_CLAUSES NULL

typedef struct {
    const bool *premises;
    Formula goal;
    uint64_t work_limit; // 0 is none.
    const Budget *budget;
} Query;
