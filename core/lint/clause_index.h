// Finds clauses by their formula and by their atoms.
#pragma once

#include "core/base/int_map.h"
#include "core/base/marks.h"
#include "core/spec/spec.h"

typedef struct {
    const FormulaStore *store;
    IntMap first_by_formula;    // The first clause with that formula, plus one.
    IndexVec next_alike;        // By clause: the next one with the same formula, or NO_INDEX.
    Vec(IndexVec) atoms;        // By clause.
    Vec(IndexVec) mentioned_in; // By atom: clauses, ascending.
    Marks visited, wanted;
} ClauseIndex;

// `store` is the specification's, or a copy that has grown.
ClauseIndex *clause_index_new(const Spec *spec, const FormulaStore *store);
void clause_index_delete(ClauseIndex *index);

// The first clause with this formula that is `eligible` (NULL for all), or NO_INDEX.
uint32_t clause_index_find(const ClauseIndex *index, Formula formula, const bool *eligible);
// Replaces `atoms` by the formula's.
void clause_index_atoms_of(ClauseIndex *index, Formula formula, IndexVec *atoms);
// Replaces `clauses` by the eligible ones that mention some of the atoms and no other, ascending.
void clause_index_within(ClauseIndex *index, const IndexVec *atoms, const bool *eligible,
                         IndexVec *clauses);
