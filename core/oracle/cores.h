// From a refutation to a core that can be reported.
#pragma once

#include "core/oracle/oracle.h"

// A known minimal core among the premises, with at most so many members; else unknown.
Ruling cores_recall(Oracle *oracle, Query query, uint32_t most_members);
// Shrinks a fresh core, finds out whether it rests on the alphabet, and remembers it.
void cores_polish(Oracle *oracle, Ruling *ruling, Query query);
// Refutes the core again on a fresh solver, or else makes the ruling unknown.
void cores_verify(Oracle *oracle, Ruling *ruling, Query query);
