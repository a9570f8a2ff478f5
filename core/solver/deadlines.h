// Puts a solver's questions to the timed search.
#pragma once

#include "core/solver/solver.h"

typedef struct Deadlines Deadlines;

// All three must outlive it.
Deadlines *deadlines_new(const FormulaStore *store, const Alphabet *alphabet, SolverStats *stats);
void deadlines_delete(Deadlines *deadlines);

// As unfolded_ask, but the witness is the sketch, laid over the backdrop.
Solution deadlines_ask(Deadlines *deadlines, const FormulaVec *assumed, Question question,
                       Canvas canvas, const Budget *budget);
