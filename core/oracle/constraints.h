// All that a trace may have to satisfy, found by atom: the clauses, and after them the theory's
// invariants.
#pragma once

#include "core/model/spec.h"
#include "core/oracle/query.h"
#include "core/solver/theory/theory.h"

typedef struct {
    const FormulaStore *store;
    Theory *theory; // NULL if nothing is compared.
    uint32_t clause_count;
    FormulaVec formulas;    // By constraint.
    Vec(IndexVec) mentions; // By atom: its constraints, ascending.
    Marks visited;
    IndexVec atoms; // The result of constraints_atoms_of.
} Constraints;

void constraints_init(Constraints *constraints, const Spec *spec, const FormulaStore *store,
                      Theory *theory);
void constraints_free(Constraints *constraints);
// Takes in the invariants that the theory has learnt since.
void constraints_update(Constraints *constraints);

// Invariants always are.
static inline bool constraint_in_force(const Constraints *constraints, const bool *premises,
                                       uint32_t constraint) {
    return !premises || constraint >= constraints->clause_count || premises[constraint];
}

// Those of the constraints that are clauses, ascending. The caller frees them.
IndexVec constraints_clauses_among(const Constraints *constraints, const IndexVec *some);

// Of any formula. Valid until the next call.
const IndexVec *constraints_atoms_of(Constraints *constraints, Formula formula);
// The clauses that have no atom but the formula's, ascending. The caller frees them.
IndexVec constraints_clauses_within(Constraints *constraints, Formula formula);

// Some constraints, in the order of their arrival. Zero is empty.
typedef struct {
    IndexVec members;
    Marks has;
    Marks atoms; // Whose invariants have arrived.
} Selection;

void selection_free(Selection *selection);
void selection_clear(Selection *selection);
// Adds the constraint, and the invariants around it.
void selection_add(Selection *selection, Constraints *constraints, uint32_t constraint);
// Adds the invariants that share an atom with the formula, or in turn with one of those.
void selection_add_invariants(Selection *selection, Constraints *constraints, Formula formula);
