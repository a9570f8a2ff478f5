// The fewest clauses without which a specification has a trace. They hit every core, so this takes
// the cheapest hitting set of the cores that are known, until what it leaves has no further one.
#pragma once

#include "core/model/spec.h"
#include "core/oracle/conflicts/hitting_set.h"
#include "core/solver/answer.h"

typedef struct {
    bool found;       // The solver has shown that the other clauses have a trace.
    bool smallest;    // False if the work or the time ran out first.
    IndexVec clauses; // Ascending. The receiver frees them.
} Correction;

// `cores` are some that are known, and gains others. Among equally few clauses it prefers those of
// low `confidences` (by clause, from 0 to 1; may be NULL), and then later ones.
Correction spec_correct(const Spec *spec, Family *cores, const double *confidences, Engine engine,
                        const Budget *budget);
