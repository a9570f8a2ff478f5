#include "core/logic/tidy.h"

#include "core/logic/evaluator.h"

enum { WORK_LIMIT = 30000 };

typedef struct {
    Evaluator *evaluator;
    const FormulaStore *store;
    const Alphabet *alphabet;
    const FormulaVec *formulas;
    uint64_t copying; // Work besides the evaluator's.
} Judge;

static bool has_patience(const Judge *judge) {
    return evaluator_work(judge->evaluator) + judge->copying < WORK_LIMIT;
}

static bool accepts(Judge *judge, const Trace *trace) {
    judge->copying += trace->atoms * trace->words / 4 + 1;
    evaluator_load(judge->evaluator, trace);
    VEC_FOR_EACH (formula, judge->formulas)
        if (!evaluator_holds(judge->evaluator, *formula))
            return false;
    return alphabet_admits(judge->alphabet, trace);
}

static Trace *drop_steps(Judge *judge, Trace *trace) {
    for (uint32_t step = trace->length; step-- > 0 && trace->length > 1 && has_patience(judge);) {
        Trace *shorter = trace_without_step(trace, step);
        bool better = accepts(judge, shorter);
        trace_delete(better ? trace : shorter);
        trace = better ? shorter : trace;
    }
    return trace;
}

static void drop_atoms(Judge *judge, Trace *trace) {
    for (Atom atom = 0; atom < trace->atoms && has_patience(judge); atom++) {
        for (uint32_t step = trace->length; step-- > 0;) {
            if (trace_holds(trace, step, atom) && has_patience(judge) &&
                !atom_is_hidden(judge->store, atom)) {
                trace_set(trace, step, atom, false);
                trace_set(trace, step, atom, !accepts(judge, trace));
            }
        }
    }
}

Trace *trace_tidy(Trace *trace, const FormulaStore *store, const Alphabet *alphabet,
                  const FormulaVec *formulas) {
    Judge judge = {evaluator_new(store), store, alphabet, formulas, 0};
    trace = drop_steps(&judge, trace);
    drop_atoms(&judge, trace);
    trace = drop_steps(&judge, trace);
    evaluator_delete(judge.evaluator);
    return trace;
}
