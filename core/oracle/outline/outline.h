// For models in which many small constraints order the same few atoms, as mined ones do.
//
// A trace of the goal is cut at the steps that matter to it, with gaps of any length between them.
// Each constraint's automaton says which atoms must or cannot occur in each slot, given what the
// others have said. If that fails for every cut, the constraints that had a say refute the goal.
// Otherwise it shows the way to a witness. It ignores the order within a gap, but for cutting
// again where that proves the trouble, and constraints that have no small automaton. So it may have
// no answer.
#pragma once

#include "core/oracle/near/neighbourhood.h"

typedef struct Outline Outline;

// The neighbourhood lends its constraints and its backdrop, and must outlive it.
Outline *outline_new(Neighbourhood *near, FormulaStore *store, const Alphabet *alphabet);
void outline_delete(Outline *outline);

// Whether it has automata for nearly all constraints.
bool outline_suits(const Outline *outline);

// As neighbourhood_solve.
Solution outline_solve(Outline *outline, Query query, Sketch *sketch);
