#include "core/lint/clause_index.h"

#include "core/logic/atoms.h"

void clause_index_atoms_of(ClauseIndex *index, Formula formula, IndexVec *atoms) {
    atoms->count = 0;
    marks_clear(&index->visited);
    formula_collect_atoms(index->store, formula, &index->visited, atoms);
}

ClauseIndex *clause_index_new(const Spec *spec, const FormulaStore *store) {
    ClauseIndex *index = allocate_zeroed(1, sizeof *index);
    index->store = store;
    VEC_EXTEND_TO(&index->next_alike, spec->clauses.count);
    VEC_EXTEND_TO(&index->atoms, spec->clauses.count);
    VEC_EXTEND_TO(&index->mentioned_in, atom_count(store));
    for (uint32_t clause = spec->clauses.count; clause-- > 0;) {
        Formula formula = spec->clauses.items[clause].formula;
        index->next_alike.items[clause] = int_map_get(&index->first_by_formula, formula) - 1;
        int_map_put(&index->first_by_formula, formula, clause + 1);
    }
    for (uint32_t clause = 0; clause < spec->clauses.count; clause++) {
        IndexVec *atoms = &index->atoms.items[clause];
        clause_index_atoms_of(index, spec->clauses.items[clause].formula, atoms);
        VEC_FOR_EACH (atom, atoms)
            VEC_PUSH(&index->mentioned_in.items[*atom], clause);
    }
    return index;
}

void clause_index_delete(ClauseIndex *index) {
    if (!index)
        return;
    int_map_free(&index->first_by_formula);
    VEC_FREE(&index->next_alike);
    VEC_FOR_EACH (atoms, &index->atoms)
        VEC_FREE(atoms);
    VEC_FREE(&index->atoms);
    VEC_FOR_EACH (clauses, &index->mentioned_in)
        VEC_FREE(clauses);
    VEC_FREE(&index->mentioned_in);
    marks_free(&index->visited);
    marks_free(&index->wanted);
    free(index);
}

uint32_t clause_index_find(const ClauseIndex *index, Formula formula, const bool *eligible) {
    uint32_t clause = int_map_get(&index->first_by_formula, formula) - 1;
    while (clause != NO_INDEX && eligible && !eligible[clause])
        clause = index->next_alike.items[clause];
    return clause;
}

static bool all_wanted(const ClauseIndex *index, const IndexVec *atoms) {
    VEC_FOR_EACH (atom, atoms)
        if (!marks_contain(&index->wanted, *atom))
            return false;
    return true;
}

void clause_index_within(ClauseIndex *index, const IndexVec *atoms, const bool *eligible,
                         IndexVec *clauses) {
    marks_clear(&index->wanted);
    marks_add_all(&index->wanted, atoms);
    clauses->count = 0;
    VEC_FOR_EACH (atom, atoms) {
        VEC_FOR_EACH (clause, &index->mentioned_in.items[*atom]) {
            const IndexVec *own = &index->atoms.items[*clause];
            if ((!eligible || eligible[*clause]) && own->items[0] == *atom &&
                all_wanted(index, own))
                VEC_PUSH(clauses, *clause);
        }
    }
    indices_make_set(clauses);
}
