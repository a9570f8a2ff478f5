#include "core/oracle/examples.h"

#include "core/model/parts.h"
#include "core/oracle/oracle.h"

static Example find_example(Oracle *oracle, const bool *premises, Formula goal,
                            const Budget *budget) {
    Budget share;
    budget_start_share(&share, budget, 0.5);
    Ruling ruling = oracle_decide(oracle, premises, goal, &share);
    Example example = {.answer = ruling.answer};
    if (ruling.answer == ANSWER_SAT)
        example.trace = oracle_present(oracle, premises, goal, ruling.witness);
    return example;
}

Example allowance_example(const Spec *spec, const Statement *allow, const Budget *budget) {
    SolverStats stats = {0};
    Oracle *oracle = oracle_new(spec, ENGINE_AUTO, &stats);
    Formula goal = spec_anchor(spec, oracle->formulas, allow->expr->formula);
    Example example = find_example(oracle, ALL_CLAUSES, goal, budget);
    oracle_delete(oracle);
    return example;
}

static ClauseExamples examples_within(const Spec *spec, uint32_t clause, const Budget *budget) {
    SolverStats stats = {0};
    Oracle *oracle = oracle_new(spec, ENGINE_AUTO, &stats);
    const Clause *subject = &spec->clauses.items[clause];
    ClauseExamples examples = {0};
    examples.triggering = find_example(oracle, ALL_CLAUSES,
                                       subject->trigger ? subject->trigger : FORMULA_TRUE, budget);

    Formula violated = formula_unary(oracle->formulas, OP_NOT, subject->formula);
    bool *others = allocate(spec->clauses.count);
    memset(others, true, spec->clauses.count);
    others[clause] = false;
    examples.violating = find_example(oracle, others, violated, budget);
    examples.violates_alone = examples.violating.answer == ANSWER_SAT;
    if (!examples.violates_alone) {
        memset(others, false, spec->clauses.count);
        examples.violating = find_example(oracle, others, violated, budget);
    }
    free(others);
    oracle_delete(oracle);
    return examples;
}

ClauseExamples clause_examples(const Spec *spec, uint32_t clause, const Budget *budget) {
    Part part = part_of(spec, spec->clauses.items[clause].part);
    ClauseExamples examples =
        examples_within(&part.spec, indices_find(&part.clauses, clause), budget);
    part_free(&part);
    return examples;
}

void clause_examples_free(ClauseExamples *examples) {
    trace_delete(examples->triggering.trace);
    trace_delete(examples->violating.trace);
    *examples = (ClauseExamples){0};
}
