// What a given trace says about every atom, the thresholds included: true, false or open.
#pragma once

#include "core/model/spec.h"

// The first step that no specification with these declarations could have.
typedef struct {
    uint32_t step;        // NO_INDEX if there is none.
    const char *variable; // That has a value outside its domain; NULL if the activities are wrong.
} Misfit;

typedef struct {
    // The specification, with thresholds for the given values that share a sum with open ones.
    Spec spec;
    Trace *holds, *open;
    Misfit misfit;
} Cells;

// The specification and the trace must outlive the cells, which must not move.
void cells_init(Cells *cells, const Spec *spec, const Trace *given);
void cells_free(Cells *cells);

// The atoms whose cells bear on these formulas. The caller frees them.
IndexVec cells_atoms_of(const Cells *cells, const FormulaStore *store, const FormulaVec *formulas);
bool cells_any_open(const Cells *cells, const IndexVec *atoms, uint32_t from, uint32_t end);
bool cells_repeat(const Cells *cells, const IndexVec *atoms, uint32_t step); // The step before.
// The steps from `from` up to `end`, of these atoms alone.
Trace *cells_slice(const Cells *cells, const IndexVec *atoms, uint32_t from, uint32_t end);
// Says that a trace starts as that slice does, but not that it is that long.
Formula cells_formula(const Cells *cells, FormulaStore *store, const IndexVec *atoms, uint32_t from,
                      uint32_t end);
