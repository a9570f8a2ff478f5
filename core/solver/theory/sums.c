#include "core/solver/theory/sums.h"

#include "core/solver/theory/group.h"

static IndexVec atoms_of(const Theory *theory, uint32_t group) {
    IndexVec atoms = {0};
    VEC_FOR_EACH (quantity, &theory->groups.items[group].quantities)
        VEC_FOR_EACH (threshold, &theory->values->quantities.items[*quantity].thresholds)
            VEC_PUSH(&atoms, threshold->atom);
    return atoms;
}

void sums_init(Sums *sums, Theory *theory) {
    *sums = (Sums){.theory = theory && theory->groups.count ? theory : NULL};
    for (uint32_t group = 0; theory && group < theory->groups.count; group++) {
        IndexVec atoms = atoms_of(theory, group);
        VEC_FOR_EACH (atom, &atoms)
            int_map_put(&sums->group_by_atom, *atom, group + 1);
        VEC_FREE(&atoms);
    }
}

void sums_free(Sums *sums) {
    int_map_free(&sums->group_by_atom);
    marks_free(&sums->checked);
}

// The steps at which one of the atoms changes, as a trace.
static Trace *digest(const IndexVec *atoms, const Sketch *sketch, const Sketch *backdrop,
                     uint32_t all_atoms) {
    IndexVec steps = {0};
    VEC_PUSH(&steps, 0);
    VEC_FOR_EACH (atom, atoms) {
        const Sketch *owner = sketch_row(sketch, *atom) ? sketch : backdrop;
        const SketchRow *row = sketch_row(owner, *atom);
        uint32_t count = row ? runs_flips_until(&owner->flips, row->runs, sketch->length - 1) : 0;
        for (uint32_t i = 0; i < count; i++)
            VEC_PUSH(&steps, owner->flips.items[row->runs.first + i]);
    }
    indices_make_set(&steps);
    Trace *trace = trace_new(steps.count, all_atoms);
    VEC_FOR_EACH (atom, atoms) {
        const Sketch *owner = sketch_row(sketch, *atom) ? sketch : backdrop;
        for (uint32_t i = 0; i < steps.count; i++)
            trace_set(trace, i, *atom, sketch_holds(owner, *atom, steps.items[i]));
    }
    VEC_FREE(&steps);
    return trace;
}

static Answer check_group(Theory *theory, uint32_t group, const Sketch *sketch,
                          const Sketch *backdrop, const Budget *budget) {
    IndexVec atoms = atoms_of(theory, group);
    Trace *trace = digest(&atoms, sketch, backdrop, atom_count(theory->store));
    Answer answer = group_check(theory, &theory->groups.items[group], trace, budget);
    trace_delete(trace);
    VEC_FREE(&atoms);
    return answer;
}

Answer sums_check(Sums *sums, const Sketch *sketch, const Sketch *backdrop, const Budget *budget) {
    if (!sums->theory)
        return ANSWER_SAT;
    Answer answer = ANSWER_SAT;
    marks_clear(&sums->checked);
    uint32_t count = sums->backdrop_explained ? sketch->rows.count : sums->theory->groups.count;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t group = sums->backdrop_explained
                             ? int_map_get(&sums->group_by_atom, sketch->rows.items[i].atom) - 1
                             : i;
        if (group == NO_INDEX || !marks_add(&sums->checked, group))
            continue;
        Answer part = check_group(sums->theory, group, sketch, backdrop, budget);
        if (part != ANSWER_SAT && answer != ANSWER_UNSAT)
            answer = part;
    }
    return answer;
}
