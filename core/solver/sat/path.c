#include "core/solver/sat/path.h"

static void lengthen(Path *path) {
    path->length++;
    VEC_EXTEND_TO(&path->visits, path->length);
}

void path_start(Path *path, const Obligations *initial) {
    path->length = 0;
    lengthen(path);
    VEC_ASSIGN(path_state(path), initial);
}

void path_free(Path *path) {
    VEC_FOR_EACH (visit, &path->visits) {
        VEC_FREE(&visit->state);
        VEC_FREE(&visit->atoms);
    }
    VEC_FREE(&path->visits);
}

static void record_atoms(Path *path, const Transition *system) {
    IndexVec *atoms = &path->visits.items[path->length - 1].atoms;
    atoms->count = 0;
    step_append_true_atoms(&system->step, atoms);
}

void path_advance(Path *path, Transition *system) {
    record_atoms(path, system);
    lengthen(path);
    transition_successor(system, &path->visits.items[path->length - 2].state, path_state(path));
}

Trace *path_finish(Path *path, const Transition *system) {
    record_atoms(path, system);
    Trace *trace = trace_new(path->length, system->problem->visible_atoms);
    for (uint32_t step = 0; step < path->length; step++)
        VEC_FOR_EACH (atom, &path->visits.items[step].atoms)
            trace_set(trace, step, *atom, true);
    return trace;
}
