// Deletes many clauses as one edit.
#pragma once

#include "core/lint/report.h"

// spec_delete_clauses, unless that would change how the rest is read: see same_meaning.h. Returns
// no edits then.
EditVec edits_deleting(const Spec *spec, const IndexVec *clauses, Arena *arena,
                       const Budget *budget);

// The redundant clauses that can all go together, ascending. The caller frees them.
IndexVec report_redundant_clauses(const Report *report);
