// A guard on edits. Deleting a clause can change how the others are read: it may hold the file's
// only `X[!]`, the only sign of its dialect, or the only mention of an activity.
#pragma once

#include "core/model/spec.h"

// Whether `after` has exactly the formulas of `before` without the `deleted` clauses (ascending),
// over the same alphabet.
bool spec_reads_the_same(const Spec *before, const IndexVec *deleted, const Spec *after);
