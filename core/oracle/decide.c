#include "core/oracle/decide.h"

#include "core/oracle/cores.h"
#include "core/oracle/whole.h"

static bool has_bounds(const Spec *spec) {
    VEC_FOR_EACH (node, &spec->formulas->nodes)
        if (node->bounds.high > 1)
            return true;
    return false;
}

// For a single question, finding the constraints by their atoms pays only if it spares unfolding.
static Ruling decide(Oracle *oracle, bool with_core, const Budget *budget) {
    Query query = {ALL_CLAUSES, FORMULA_TRUE, 0, budget};
    if (has_bounds(oracle->spec))
        return oracle_ask(oracle, query, with_core ? WANT_WITNESS | WANT_CORE : WANT_WITNESS);
    Solution solution = whole_solve(oracle, query, with_core);
    oracle->witness = solution.witness;
    Ruling ruling = {solution.answer, solution.witness, .core = solution.core};
    if (ruling.answer == ANSWER_UNSAT && with_core)
        cores_polish(oracle, &ruling, query);
    if (!with_core)
        VEC_FREE(&ruling.core);
    return ruling;
}

Decision spec_decide(const Spec *spec, Engine engine, bool with_core, const Budget *budget) {
    Decision decision = {0};
    if (spec->interrupted)
        return decision;
    Oracle *oracle = oracle_new(spec, engine, &decision.stats);
    Ruling ruling = decide(oracle, with_core, budget);
    decision.answer = ruling.answer;
    decision.core = ruling.core;
    decision.minimal = ruling.minimal;
    if (ruling.answer == ANSWER_SAT)
        decision.witness = oracle_present(oracle, ALL_CLAUSES, FORMULA_TRUE, ruling.witness);
    oracle_delete(oracle);
    return decision;
}

void decision_free(Decision *decision) {
    trace_delete(decision->witness);
    VEC_FREE(&decision->core);
    decision->witness = NULL;
}
