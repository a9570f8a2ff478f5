// What the rules that ask the oracle have in common.
#pragma once

#include "core/lint/context.h"
#include "core/oracle/oracle.h"

// Says what the next questions are about: a clause, or with NO_INDEX the text of the span.
void lint_take_up(Lint *lint, Span span, uint32_t clause);
// The running rule cannot settle that.
void lint_leave_open(Lint *lint);

// oracle_ask, for the answer alone, with a witness, or with a core. One hard question leaves time
// to the others, and an unknown answer leaves the subject open.
Answer lint_probe(Lint *lint, const bool *premises, Formula goal);
Ruling lint_decide(Lint *lint, const bool *premises, Formula goal);
Ruling lint_explain(Lint *lint, const bool *premises, Formula goal);
Ruling lint_explain_alone(Lint *lint, Formula goal);

// As premises: only these may make an assumption needless. The caller frees them.
bool *lint_assumptions(const Lint *lint);
Formula lint_negate(Lint *lint, Formula formula);

// How many conflicts a rule may report, and the note on the last of so many.
uint32_t lint_most_conflicts(const Lint *lint);
void lint_note_last_conflict(Lint *lint, Finding *finding);

// Words for messages, which live as long as the report.
const char *lint_name_clause(Lint *lint, uint32_t clause);
// "`a`, `b` and `c`", without the clause `except`, which may be NO_INDEX. Empty if none is left.
const char *lint_name_clauses(Lint *lint, const IndexVec *clauses, uint32_t except,
                              const char *conjunction);
// Appends the same.
void describe_clauses(const Spec *spec, const IndexVec *clauses, uint32_t except,
                      const char *conjunction, Text *text);
// How a message ends when it rests on the alphabet.
const char *describe_alphabet(const Spec *spec);

// Gives the finding the ruling's core, and completes its message if the alphabet matters.
void lint_attach_core(Lint *lint, Finding *finding, Ruling ruling);
// finding_explain_grounds, unless an earlier check found that it has nothing to say of this core.
void lint_explain_grounds(Lint *lint, Finding *finding, Formula goal);
// Does nothing if the format cannot be edited so.
void lint_offer_deletion(Lint *lint, Finding *finding, uint32_t clause, bool keeps_meaning);
