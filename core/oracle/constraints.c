#include "core/oracle/constraints.h"

#include "core/logic/atoms.h"

const IndexVec *constraints_atoms_of(Constraints *constraints, Formula formula) {
    marks_clear(&constraints->visited);
    constraints->atoms.count = 0;
    formula_collect_atoms(constraints->store, formula, &constraints->visited, &constraints->atoms);
    return &constraints->atoms;
}

static void add(Constraints *constraints, Formula formula) {
    const IndexVec *atoms = constraints_atoms_of(constraints, formula);
    VEC_FOR_EACH (atom, atoms)
        VEC_PUSH(&constraints->mentions.items[*atom], constraints->formulas.count);
    VEC_PUSH(&constraints->formulas, formula);
}

void constraints_init(Constraints *constraints, const Spec *spec, const FormulaStore *store,
                      Theory *theory) {
    *constraints = (Constraints){store, theory, .clause_count = spec->clauses.count};
    VEC_EXTEND_TO(&constraints->mentions, atom_count(store));
    VEC_FOR_EACH (clause, &spec->clauses)
        add(constraints, clause->formula);
    constraints_update(constraints);
}

void constraints_free(Constraints *constraints) {
    VEC_FREE(&constraints->formulas);
    VEC_FOR_EACH (mentions, &constraints->mentions)
        VEC_FREE(mentions);
    VEC_FREE(&constraints->mentions);
    marks_free(&constraints->visited);
    VEC_FREE(&constraints->atoms);
}

void constraints_update(Constraints *constraints) {
    if (!constraints->theory)
        return;
    const FormulaVec *invariants = theory_invariants(constraints->theory);
    for (uint32_t i = constraints->formulas.count - constraints->clause_count;
         i < invariants->count; i++)
        add(constraints, invariants->items[i]);
}

IndexVec constraints_clauses_among(const Constraints *constraints, const IndexVec *some) {
    IndexVec clauses = {0};
    VEC_FOR_EACH (constraint, some)
        if (*constraint < constraints->clause_count)
            VEC_PUSH(&clauses, *constraint);
    indices_make_set(&clauses);
    return clauses;
}

static bool has_only(Constraints *constraints, uint32_t constraint, const IndexVec *atoms) {
    const IndexVec *own =
        constraints_atoms_of(constraints, constraints->formulas.items[constraint]);
    VEC_FOR_EACH (atom, own)
        if (!indices_search(atoms, *atom))
            return false;
    return true;
}

IndexVec constraints_clauses_within(Constraints *constraints, Formula formula) {
    IndexVec atoms = {0}, clauses = {0};
    const IndexVec *own = constraints_atoms_of(constraints, formula);
    VEC_ASSIGN(&atoms, own);
    indices_make_set(&atoms);
    VEC_FOR_EACH (atom, &atoms)
        VEC_FOR_EACH (constraint, &constraints->mentions.items[*atom])
            if (*constraint < constraints->clause_count &&
                has_only(constraints, *constraint, &atoms))
                VEC_PUSH(&clauses, *constraint);
    indices_make_set(&clauses);
    VEC_FREE(&atoms);
    return clauses;
}

void selection_free(Selection *selection) {
    VEC_FREE(&selection->members);
    marks_free(&selection->has);
    marks_free(&selection->atoms);
}

void selection_clear(Selection *selection) {
    selection->members.count = 0;
    marks_clear(&selection->has);
    marks_clear(&selection->atoms);
}

static void add_adjacent_invariants(Selection *selection, Constraints *constraints,
                                    Formula formula) {
    const IndexVec *atoms = constraints_atoms_of(constraints, formula);
    VEC_FOR_EACH (atom, atoms) {
        const IndexVec *mentions = &constraints->mentions.items[*atom];
        if (!marks_add(&selection->atoms, *atom))
            continue;
        for (uint32_t i = mentions->count;
             i-- > 0 && mentions->items[i] >= constraints->clause_count;)
            if (marks_add(&selection->has, mentions->items[i]))
                VEC_PUSH(&selection->members, mentions->items[i]);
    }
}

void selection_add_invariants(Selection *selection, Constraints *constraints, Formula formula) {
    if (!constraints->theory)
        return;
    uint32_t done = selection->members.count;
    add_adjacent_invariants(selection, constraints, formula);
    for (; done < selection->members.count; done++)
        add_adjacent_invariants(selection, constraints,
                                constraints->formulas.items[selection->members.items[done]]);
}

void selection_add(Selection *selection, Constraints *constraints, uint32_t constraint) {
    if (!marks_add(&selection->has, constraint))
        return;
    VEC_PUSH(&selection->members, constraint);
    selection_add_invariants(selection, constraints, constraints->formulas.items[constraint]);
}
