// From a refutation to a core that can be reported.
#pragma once

#include "core/oracle/oracle.h"

// A known core among the premises, which is minimal if that is wanted; else unknown.
Ruling cores_recall(Oracle *oracle, Query query, bool wants_minimal);
// Keeps a core that is small enough to be of use again.
void cores_remember(Oracle *oracle, const Ruling *ruling, Formula goal);
// What is known about just this minimal core, or NULL. Valid until the next question.
KnownCore *cores_find(Oracle *oracle, Formula goal, const IndexVec *clauses);
// Shrinks a fresh core, finds out whether it rests on the alphabet, and remembers it.
void cores_polish(Oracle *oracle, Ruling *ruling, Query query);
// Refutes the core again on a fresh solver, or else makes the ruling unknown.
void cores_verify(Oracle *oracle, Ruling *ruling, Query query);
