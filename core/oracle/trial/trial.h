// A given trace held against a specification: what it keeps, what it breaks, and how it may go on.
//
// The trace has the specification's atoms, and may have no steps. Its `values`, which may be NULL,
// give variables by name. A variable is open wherever it has no value, and each answer then picks
// the values that suit it best. Each question is worked out only when it is asked.
#pragma once

#include "core/oracle/trial/cells.h"
#include "core/solver/answer.h"

typedef struct Trial Trial;

// All three must outlive the trial. A specification with parts is given one part at a time.
Trial *trial_new(const Spec *spec, const Trace *given, const Budget *budget);
void trial_delete(Trial *trial);
// From now on only the budget limits a question. With `verify`, each refutation is proven again.
void trial_insist(Trial *trial, bool verify);

// A trace with a misfit breaks the clauses together, whatever each of them says.
Misfit trial_misfit(const Trial *trial);

typedef enum {
    STANDING_UNKNOWN,
    STANDING_HOLDS,   // If the trace ends here.
    STANDING_WAITING, // It does not, but more steps could mend that.
    STANDING_BROKEN,  // None could.
} Standing;

typedef struct {
    Standing standing;
    Standing as_checked; // The same, if unchecked conditions and unread statements are forgotten.
    bool fails;          // It is certain not to hold if the trace ends here, even with UNKNOWN.
    uint32_t step;       // With BROKEN: nothing could mend it after this step, counted from 0.
    bool is_earliest;    // And after the step before, something certainly could.
} Judgement;

Judgement trial_clause(Trial *trial, uint32_t clause);
// Of an `assert` or an `allow`, by itself.
Judgement trial_claim(Trial *trial, const Statement *claim);
// Whether the clause, as it is checked, would hold if the trace ended after its first `length`
// steps.
Answer trial_clause_after(Trial *trial, uint32_t clause, uint32_t length);
// Whether the trace can set off the clause, which has a trigger.
Answer trial_triggers(Trial *trial, uint32_t clause);
// The clauses together may be broken before any one of them is.
Judgement trial_together(Trial *trial);
// Just whether the trace, ending here, satisfies all clauses. Much cheaper when it does not.
Answer trial_accepts(Trial *trial);
// Clauses that together account for a judgement of trial_together that `fails`; as few as the work
// allows, ascending. Empty for a misfit. The caller frees them.
IndexVec trial_blame(Trial *trial, Judgement together);

// The rest goes by the clauses as they are checked, so only ANSWER_UNSAT is certain unless this
// holds.
bool trial_is_exact(const Trial *trial);

// Whether there can be one more step, and the trace still be completed.
Answer trial_goes_on(Trial *trial);
// The same for a step that has the atom so.
Answer trial_next_atom(Trial *trial, Atom atom, bool holds);
// The same for a step at which none of the activities happens.
Answer trial_next_idle(Trial *trial);
// The same for a step at which a quantity of the specification lies in that cell.
Answer trial_next_cell(Trial *trial, const Quantity *quantity, uint32_t cell);

// With ANSWER_SAT, `*completed` is the given trace with values for the open variables that matter,
// and with more steps unless it can end here. The caller deletes it.
Answer trial_complete(Trial *trial, Trace **completed);
