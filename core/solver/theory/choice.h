// A value for each variable along a trace.
#pragma once

#include "core/logic/evaluator.h"
#include "core/logic/values/valuation.h"
#include "core/solver/theory/group.h"

typedef struct {
    Theory *theory;
    const Values *values;
    Trace *trace;
    const FormulaVec *formulas;
    Evaluator *evaluator;
    IndexVec starts; // Of the stretches in which no threshold changes, and the trace's length.
    Number *table;   // By stretch, then variable.
} Choice;

static inline uint32_t choice_stretches(const Choice *choice) {
    return choice->starts.count - 1;
}

static inline Number *choice_row(const Choice *choice, uint32_t stretch) {
    return choice->table + (size_t)stretch * choice->values->variables.count;
}

static inline bool choice_is_checked(const Choice *choice, const Quantity *quantity) {
    return quantity->sum.count == 1 || choice->values->arithmetic;
}

// The values that people should see.
Valuation *choice_record(const Choice *choice);
