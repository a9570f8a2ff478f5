// The meaning of a formula on a trace, straight from the definitions. It shares nothing with the
// normal forms or the solver, which is what makes replaying a witness worth something.
#pragma once

#include "core/logic/trace.h"

typedef struct Evaluator Evaluator;

// The store must outlive the evaluator, and may grow.
Evaluator *evaluator_new(const FormulaStore *store);
void evaluator_delete(Evaluator *evaluator);

// Chooses the trace, which must stay unchanged until the next call. Each subformula is then
// computed at most once.
void evaluator_load(Evaluator *evaluator, const Trace *trace);
bool evaluator_holds(Evaluator *evaluator, Formula formula);
// The same from a later step on, counted from 0.
bool evaluator_holds_at(Evaluator *evaluator, Formula formula, uint32_t step);
// How many subformulas it has computed so far, for callers that ration their work.
uint64_t evaluator_work(const Evaluator *evaluator);

// evaluator_holds for a single question.
bool formula_holds(const FormulaStore *store, Formula formula, const Trace *trace);
