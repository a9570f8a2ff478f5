#include "core/lint/explain/reasoning/prover.h"

enum { WORK_PER_QUESTION = 1000, MOST_WORK_PER_QUESTION = 100000 };

Prover *prover_new(Spec *excerpt, uint64_t work_limit, const Budget *budget) {
    Prover *prover = allocate(sizeof *prover);
    *prover = (Prover){.excerpt = excerpt, .budget = budget, .work_limit = work_limit};
    prover->theory = theory_new(&excerpt->values, excerpt->formulas, NULL);
    prover->solver = solver_new(excerpt->formulas, &excerpt->alphabet, ENGINE_AUTO, &prover->stats);
    solver_use_theory(prover->solver, prover->theory);
    prover->evaluator = evaluator_new(excerpt->formulas);
    return prover;
}

void prover_delete(Prover *prover) {
    if (!prover)
        return;
    VEC_FOR_EACH (sample, &prover->samples)
        trace_delete(sample->trace);
    VEC_FREE(&prover->samples);
    VEC_FREE(&prover->claims);
    evaluator_delete(prover->evaluator);
    solver_delete(prover->solver);
    theory_delete(prover->theory);
    spec_delete(prover->excerpt);
    free(prover);
}

uint64_t prover_work(const Prover *prover) {
    return prover->work + evaluator_work(prover->evaluator);
}

bool prover_is_spent(const Prover *prover) {
    return prover_work(prover) >= prover->work_limit || budget_exhausted(prover->budget);
}

static void try_claims(Prover *prover, Sample *sample, uint32_t first) {
    evaluator_load(prover->evaluator, sample->trace);
    for (uint32_t claim = first; claim < prover->claims.count; claim++)
        if (evaluator_holds(prover->evaluator, prover->claims.items[claim]))
            sample->satisfied |= claim_bit(claim);
}

uint32_t prover_add_claim(Prover *prover, Formula formula) {
    VEC_PUSH(&prover->claims, formula);
    VEC_FOR_EACH (sample, &prover->samples)
        try_claims(prover, sample, prover->claims.count - 1);
    return prover->claims.count - 1;
}

Answer prover_ask(Prover *prover, ClaimSet claims, Formula formula) {
    Formula premises[MOST_CLAIMS];
    Question question = {premises, 0, formula, MOST_WORK_PER_QUESTION};
    for (EACH_CLAIM(claim, claims))
        premises[question.count++] = prover->claims.items[claim];
    Solution solution = solver_ask(prover->solver, question, prover->budget);
    Answer answer = solution.answer;
    prover->work += WORK_PER_QUESTION + solution.work;
    if (answer == ANSWER_SAT) {
        VEC_PUSH(&prover->samples, (Sample){solution.witness, 0});
        solution.witness = NULL;
        try_claims(prover, &VEC_LAST(&prover->samples), 0);
    }
    solution_free(&solution);
    return answer;
}
