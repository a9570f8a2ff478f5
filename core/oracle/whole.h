// Puts a question to the solver with all of its premises at once.
#pragma once

#include "core/oracle/oracle.h"

// Made on first use.
Solver *oracle_solver(Oracle *oracle, SolverRole role);
IndexVec oracle_list_premises(const Oracle *oracle, const bool *premises);

// Asks about just these clauses, whatever the premises. The core is of clauses of the
// specification.
Solution whole_ask(Oracle *oracle, Solver *solver, const IndexVec *clauses, Query query);
// Without `wants_core`, the core may be all the clauses.
Solution whole_solve(Oracle *oracle, Query query, bool wants_core);

// Asks about the ruling's core again, and marks the ruling as postponed if more work might tell.
Answer whole_refute(Oracle *oracle, Solver *solver, Ruling *ruling, Query query);
