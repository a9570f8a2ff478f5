// Finds clauses by their formula.
#pragma once

#include "core/base/int_map.h"
#include "core/model/spec.h"

typedef struct {
    IntMap first_by_formula; // The first clause with that formula, plus one.
    IndexVec next_alike;     // By clause: the next one with the same formula, or NO_INDEX.
} ClauseIndex;

ClauseIndex *clause_index_new(const Spec *spec);
void clause_index_delete(ClauseIndex *index);

// The first clause with this formula that is `eligible` (NULL for all), or NO_INDEX.
uint32_t clause_index_find(const ClauseIndex *index, Formula formula, const bool *eligible);
