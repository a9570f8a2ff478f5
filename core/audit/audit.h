// Holds recorded cases to a specification, one at a time, and keeps only counts. Call on a thread
// with WORKER_STACK_BYTES of stack.
#pragma once

#include "core/audit/demands.h"
#include "core/audit/variants.h"

enum { MOST_EXAMPLES = 3 };

// A constraint, with how many cases there were of each kind.
typedef struct {
    const Statement *statement;
    uint32_t first_clause, end_clause;
    bool has_trigger;
    uint64_t violated, activated;
    uint64_t undecided; // The case lacks a value that would tell, or a condition was not read.
    const char *doubt;  // Why the first of those is undecided: a phrase to follow "as".
    const char *examples[MOST_EXAMPLES]; // The ids of the first that violate it.
} Score;

// What one case does to a constraint.
enum { MARK_VIOLATED, MARK_ACTIVATED, MARK_UNDECIDED, MARK_COUNT };

// Zero is the default.
typedef struct {
    const char *only_case; // Unless NULL, only the first case with this id counts, and is drawn.
    const char *component; // Unless NULL, the specification is this part of a FRET project.
    bool forgives_columns; // A column that a table lacks is no fault, but leaves its cells open.
} AuditOptions;

typedef struct {
    const Spec *spec;
    AuditOptions options;
    Bindings bindings;
    Survey survey; // The readers of logs add to it.

    uint64_t cases, events, conforming, undecided; // The last violate nothing that is known.
    Vec(Score) scores;                             // In the order of the text.
    Score declarations;                            // Domains and the alphabet. It has no statement.
    const char *misfit;                            // Where and how the first case violates those.
    uint64_t namesakes;                            // Later cases with the id of `only_case`.
    struct Portrait *portrait;                     // Of that case; NULL until it comes.

    Transcript transcript;
    Verdicts verdicts;
    Demands demands;
    Variants variants;
    IndexVec sifted;     // The clauses that have conditions.
    Vec(uint64_t) marks; // Of the latest case: for each kind of mark, a bit for each score.
    Arena arena;
} Audit;

// The specification, the options' strings and the budget must outlive the audit.
Audit *audit_new(const Spec *spec, AuditOptions options, const Budget *budget);
void audit_delete(Audit *audit); // Accepts NULL.

// False after a fault. The counts then mean nothing.
bool audit_take(Audit *audit, const Case *run, LogFault *fault);

static inline uint32_t score_example_count(const Score *score) {
    return score->violated < MOST_EXAMPLES ? (uint32_t)score->violated : MOST_EXAMPLES;
}
