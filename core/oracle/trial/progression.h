// What a formula still asks of the rest of a trace, once its first step is known and is not its
// last. Past operators keep what they need of that step, so the result stands by itself.
#pragma once

#include "core/base/marks.h"
#include "core/oracle/trial/cells.h"

typedef struct {
    Marks known;
    FormulaVec results; // By formula.
} Rewritten;

// Zero with a store and cells is ready.
typedef struct {
    FormulaStore *store;
    const Cells *cells;
    uint32_t step;
    Rewritten progressed, shifted;
    FormulaVec pending; // A stack of operands.
} Progression;

// NO_FORMULA if that depends on an open cell.
Formula progression_step(Progression *progression, Formula formula, uint32_t step);
void progression_free(Progression *progression);
