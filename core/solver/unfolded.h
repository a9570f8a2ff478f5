// The searches that work on tail normal form, in which a bound of n is n steps. They keep what they
// have encoded and learnt for as long as the questions stay alike.
#pragma once

#include "core/solver/solver.h"

typedef struct Unfolded Unfolded;

// ENGINE_RELAXED runs all of them on weaker formulas, so a witness may fail the real ones.
Unfolded *unfolded_new(const FormulaStore *store, const Alphabet *alphabet, Engine engine,
                       SolverStats *stats);
void unfolded_delete(Unfolded *solver);

// `assumed` is as for solver_assume, and only ever grows. The witness has not been replayed.
Solution unfolded_ask(Unfolded *solver, const FormulaVec *assumed, Question question,
                      const Budget *budget);
