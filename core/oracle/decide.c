#include "core/oracle/decide.h"

#include "core/oracle/oracle.h"

Decision spec_decide(const Spec *spec, Engine engine, bool with_core, const Budget *budget) {
    Decision decision = {0};
    if (spec->interrupted)
        return decision;
    Oracle *oracle = oracle_new(spec, engine, &decision.stats);
    Ruling ruling = with_core ? oracle_explain(oracle, ALL_CLAUSES, FORMULA_TRUE, budget)
                              : oracle_decide(oracle, ALL_CLAUSES, FORMULA_TRUE, budget);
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
