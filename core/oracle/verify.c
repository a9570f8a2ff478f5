// A second opinion on a core, from a solver that has learnt nothing.
#include "core/oracle/cores.h"
#include "core/oracle/whole.h"

static Answer refute_afresh(Oracle *oracle, Engine engine, Ruling *ruling, Query query) {
    Solver *fresh = solver_new(oracle->formulas, &oracle->spec->alphabet, engine, oracle->stats);
    solver_use_theory(fresh, oracle->theory);
    Answer answer = whole_refute(oracle, fresh, ruling, query);
    solver_delete(fresh);
    return answer;
}

// CDLSC has the last word, but where bounds are too long for it to reach one.
void cores_verify(Oracle *oracle, Ruling *ruling, Query query) {
    enum { SURE_EXTENT = 32, LONGEST_EXTENT = 400, TRIAL_WORK = 2000000 };
    Extents *extents = &oracle->near->extents;
    uint64_t extent = extent_of(extents, query.goal);
    VEC_FOR_EACH (clause, &ruling->core)
        extent += extent_of(extents, oracle->spec->clauses.items[*clause].formula);
    Query trial = query;
    trial.work_limit = extent <= SURE_EXTENT ? query.work_limit : TRIAL_WORK;
    bool postponed = ruling->postponed;
    Answer again = extent <= LONGEST_EXTENT ? refute_afresh(oracle, ENGINE_CDLSC, ruling, trial)
                                            : ANSWER_UNKNOWN;
    if (again == ANSWER_UNKNOWN && extent > SURE_EXTENT) {
        ruling->postponed = postponed;
        again = refute_afresh(oracle, ENGINE_AUTO, ruling, query);
    }
    if (again == ANSWER_UNSAT)
        return;
    oracle->unverified |= again == ANSWER_SAT;
    VEC_FREE(&ruling->core);
    *ruling = (Ruling){.postponed = ruling->postponed};
}
