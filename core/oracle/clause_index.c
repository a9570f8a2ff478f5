#include "core/oracle/clause_index.h"

ClauseIndex *clause_index_new(const Spec *spec) {
    ClauseIndex *index = allocate_zeroed(1, sizeof *index);
    VEC_EXTEND_TO(&index->next_alike, spec->clauses.count);
    for (uint32_t clause = spec->clauses.count; clause-- > 0;) {
        Formula formula = spec->clauses.items[clause].formula;
        index->next_alike.items[clause] = int_map_get(&index->first_by_formula, formula) - 1;
        int_map_put(&index->first_by_formula, formula, clause + 1);
    }
    return index;
}

void clause_index_delete(ClauseIndex *index) {
    if (!index)
        return;
    int_map_free(&index->first_by_formula);
    VEC_FREE(&index->next_alike);
    free(index);
}

uint32_t clause_index_find(const ClauseIndex *index, Formula formula, const bool *eligible) {
    uint32_t clause = int_map_get(&index->first_by_formula, formula) - 1;
    while (clause != NO_INDEX && eligible && !eligible[clause])
        clause = index->next_alike.items[clause];
    return clause;
}
