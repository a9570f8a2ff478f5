// What the variables' domains and arithmetic say about the thresholds at one step, as invariants.
// Those about a single quantity are known from the start. Those that relate several are learnt from
// the traces that break them.
#pragma once

#include "core/base/marks.h"
#include "core/logic/trace.h"
#include "core/logic/values/values.h"
#include "core/solver/answer.h"

typedef struct Theory Theory;

// NULL if nothing is compared. Both must outlive the theory, and the store gains formulas. The
// variables in `undomained`, which may be NULL, can be any real number.
Theory *theory_new(const Values *values, FormulaStore *store, const Marks *undomained);
// Opening the arithmetic is slow, so a short-lived theory borrows it from one that outlives it.
void theory_borrow_arithmetic(Theory *theory, Theory *lender);
void theory_delete(Theory *theory);

// Each is `G` of a disjunction of literals, holds on every real trace, and belongs in no core. The
// list only grows.
const FormulaVec *theory_invariants(const Theory *theory);

// ANSWER_SAT if some values explain the thresholds at every step. With ANSWER_UNSAT, the trace
// breaks one of the invariants, which may be a new one.
Answer theory_check(Theory *theory, const Trace *trace, const Budget *budget);

// Gives a trace that passes the check and satisfies the formulas its `values`: small, round and
// steady ones. Its thresholds may change to suit them, and it still satisfies the formulas. With
// NULL for the formulas, no threshold changes.
void theory_choose_values(Theory *theory, Trace *trace, const FormulaVec *formulas);
