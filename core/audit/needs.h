// What a run must give for formulas to be evaluated on it.
#pragma once

#include "core/base/marks.h"
#include "core/model/spec.h"

// Zero is empty. Each list is in the order of discovery.
typedef struct {
    IndexVec atoms; // But no thresholds.
    IndexVec variables, quantities;
    Marks seen_formulas, seen_variables, seen_quantities;
} Needs;

void needs_add_clause(Needs *needs, const Spec *spec, const Clause *clause);
void needs_free(Needs *needs);

// A Declare constraint's conditions are tested on the events, and not through its formula.
static inline bool clause_is_sifted(const Clause *clause) {
    return clause->conditions != NULL;
}
