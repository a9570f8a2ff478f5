// What a check found. The command line and the server show the same report. Strings are plain
// text on one line, with `backticks` around what the user wrote; they may hold any character of it.
#pragma once

#include "core/lint/rules.h"
#include "core/model/edit.h"
#include "core/solver/answer.h"

typedef struct {
    const char *title;
    bool keeps_meaning;      // And is what anyone would want: --fix and "fix all" apply it.
    EditVec edits;           // In order, not overlapping.
    uint32_t deleted_clause; // If that is all it does, else NO_INDEX. Deletions that touch each
                             // other are merged by spec_delete_clauses, not by their edits.
} Fix;

// Another place that explains a finding, apart from its core.
typedef struct {
    Span span;
    const char *label;
} Related;

// One step of the proof that a finding's core proves it.
typedef struct {
    IndexVec from;       // Clauses of the core,
    IndexVec uses;       // and earlier steps: together at most three.
    const char *formula; // What they imply, as .ltlf text.
    const char *text;    // The same in words, with what it follows from.
} ProofStep;

typedef struct {
    RuleId rule;
    Severity severity;
    Span span;               // For a conflict, its last member.
    const char *message;     // Complete by itself: it names the constraints involved.
    const char *label;       // A few words to put under the span; may be NULL.
    const char *help;        // The next step; may be NULL.
    Vec(const char *) notes; // Further explanation.
    Vec(Related) related;
    Vec(Fix) fixes;

    bool has_core;
    bool minimal;             // False if time ran out while shrinking the core.
    bool needs_alphabet;      // The core rests on "one activity per step".
    const char *domains;      // How the message ends if the core rests on domains; else NULL.
    IndexVec core;            // Clauses, ascending; may be empty.
    Vec(ProofStep) reasoning; // Only after report_explain; may be empty.

    Trace *trace;              // Evidence, such as a counterexample; may be NULL.
    const char *trace_caption; // What the trace shows.
    uint32_t loop_start;       // The steps from here repeat for ever; NO_INDEX for a finite trace.
} Finding;

// What to give up so that no conflict is left.
typedef struct {
    IndexVec remove;     // Clauses, ascending. Empty if there is no repair.
    bool smallest;       // No fewer will do.
    bool sufficient;     // False if the rest was only partly checked; so is `smallest` then.
    const char *message; // Says all that.
    Fix fix;             // Without edits if the format cannot be edited so.
} Repair;

typedef enum { VERDICT_UNKNOWN, VERDICT_SAT, VERDICT_UNSAT, VERDICT_INVALID } Verdict;

typedef struct {
    Verdict verdict;
    bool complete;           // Every enabled rule ran to its end.
    uint32_t partly_checked; // Constraints with conditions. If any, VERDICT_SAT only means that no
                             // conflict was found, and the witness ignores the conditions.
    Trace *witness;          // With VERDICT_SAT.
    Vec(Finding) findings;   // In the order of the text.
    Repair repair;           // Only after report_explain.
    SolverStats stats;
    Arena arena; // Owns the strings.
} Report;

void finding_free(Finding *finding);
void finding_drop_reasoning(Finding *finding);
void repair_free(Repair *repair); // Leaves it empty.
void report_delete(Report *report);
// By place, then rule, then message; for sorting.
int findings_compare(const void *left, const void *right);
void report_sort(Report *report);
// How many findings of the rule it has.
uint32_t report_count(const Report *report, RuleId rule);

// "unknown", "sat", "unsat" and "invalid".
const char *verdict_name(Verdict verdict);

// A conflict's message as seen from `finding->core.items[member]`: it names the others.
void conflict_describe_member(const Spec *spec, const Finding *finding, uint32_t member,
                              Text *text);
