// Carries knowledge from one check of a document to the next.
#pragma once

#include "core/oracle/oracle.h"

// Witnesses and cores from earlier checks of a document, which spare the next check most of its
// searches. For one thread at a time.
typedef struct LintMemory LintMemory;

LintMemory *lint_memory_new(void);
void lint_memory_delete(LintMemory *memory);

// Gives the oracle what still applies to its specification, and empties the memory. If the budget
// has ended, nothing is given, the memory stays as it was, and the result is false.
bool memory_recall(LintMemory *memory, Oracle *oracle, const Budget *budget);
// Takes over the oracle's knowledge and its formulas, so it can be asked nothing more. After a
// `thorough` check, in which every rule had its turn, what was of no use has aged.
void memory_retain(LintMemory *memory, Oracle *oracle, bool thorough);
