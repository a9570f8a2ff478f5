// What each formula asks of the initial state, worked out once.
#pragma once

#include "core/base/int_map.h"
#include "core/logic/normal_form.h"
#include "core/solver/problem.h"

typedef struct {
    uint32_t first, count; // In the table's `obligations`.
    uint32_t size;         // How many terms they are made of.
    uint32_t depth;
} Breakdown;

typedef struct {
    Normaliser normaliser;
    IntMap entries; // By formula: an index into `breakdowns`, plus one.
    Vec(Breakdown) breakdowns;
    Obligations obligations;
    FormulaVec pending;
    Marks visited;
} ObligationTable;

void obligation_table_init(ObligationTable *table, const FormulaStore *store);
void obligation_table_free(ObligationTable *table);

// The top-level conjuncts of the formula's normal form, with those under G as invariants.
Breakdown obligations_of(ObligationTable *table, Formula formula);
