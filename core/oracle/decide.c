#include "core/oracle/decide.h"

#include "core/model/parts.h"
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

static Decision decide_whole(const Spec *spec, Engine engine, bool with_core,
                             const Budget *budget) {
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

static Decision decide_part(const Spec *spec, uint32_t index, Engine engine, bool with_core,
                            const Budget *budget) {
    Part part = part_of(spec, index);
    Decision decision = decide_whole(&part.spec, engine, with_core, budget);
    indices_select(&decision.core, &part.clauses);
    part_free(&part);
    return decision;
}

Decision spec_decide(const Spec *spec, Engine engine, bool with_core, const Budget *budget) {
    if (spec->parts.count < 2)
        return decide_whole(spec, engine, with_core, budget);
    Decision worst = decide_part(spec, 0, engine, with_core, budget);
    for (uint32_t index = 1; index < spec->parts.count && worst.answer != ANSWER_UNSAT; index++) {
        Decision decision = decide_part(spec, index, engine, with_core, budget);
        decision_free(decision.answer == ANSWER_SAT ? &decision : &worst);
        worst = decision.answer == ANSWER_SAT ? worst : decision;
    }
    return worst;
}

void decision_free(Decision *decision) {
    trace_delete(decision->witness);
    VEC_FREE(&decision->core);
    decision->witness = NULL;
}
