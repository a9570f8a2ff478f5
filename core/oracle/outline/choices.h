// Settles the fates that inference leaves open, by trying both and jumping back over the choices
// that a failure does not rest on.
#pragma once

#include "core/oracle/outline/slate.h"

// The slate has been propagated. ANSWER_SAT leaves it with fates that each constraint accepts if
// nothing else occurs. ANSWER_UNSAT appends the constraints to blame.
Answer choices_settle(Slate *slate, IndexVec *core);
// Appends those to blame for a failure that rests on no choice.
void choices_blame(Slate *slate, IndexVec *core);
