// Evaluates formulas on a trace of which some cells may be open. As in Kleene's logic, a formula is
// only said to hold or to fail if it does so however each of those cells is filled.
#pragma once

#include "core/logic/evaluator.h"

typedef enum { TRUTH_FALSE, TRUTH_OPEN, TRUTH_TRUE } Truth;

// Zero with a store is ready.
typedef struct {
    const FormulaStore *store;
    Evaluator *plain;

    // For open cells. Each atom has a twin here, which holds wherever the atom may.
    FormulaStore *twinned;
    Evaluator *doubtful;
    FormulaVec bounds[2]; // By formula: one for "it certainly holds", and one for "it may".
    Trace *joint;         // NULL while no cell is open.
} Verdicts;

void verdicts_free(Verdicts *verdicts);
// `open` may be NULL. Both must stay unchanged until the next call.
void verdicts_load(Verdicts *verdicts, const Trace *holds, const Trace *open);
Truth verdicts_at(Verdicts *verdicts, Formula formula, uint32_t step);
