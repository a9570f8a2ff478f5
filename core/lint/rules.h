// The one table of rules, which feeds checking, `explain`, `--select`, SARIF and the docs.
#pragma once

#include <stdbool.h>

typedef enum {
    RULE_SYNTAX,
    RULE_UNSATISFIABLE,
    RULE_UNREALIZABLE,
    RULE_TAUTOLOGY,
    RULE_DEAD_ACTIVITY,
    RULE_VACUOUS,
    RULE_ASSERTION,
    RULE_SCENARIO,
    RULE_REDUNDANT,
    RULE_INEFFECTIVE,
    RULE_UNDECLARED_INPUT,
    RULE_UNDECLARED_NAME,
    RULE_DUPLICATE_NAME,
    RULE_UNUSED_NAME,
    RULE_AMBIGUOUS_CHAIN,
    RULE_WEAK_NEXT,
    RULE_PAST_AT_START,
    RULE_LOOKALIKE_NAME,
    RULE_DIALECT_GUESS,
    RULE_UNCHECKED_CONDITION,
    RULE_UNDECIDED,
    RULE_COUNT,
} RuleId;

typedef enum {
    SEVERITY_DEFAULT, // Only in options: whatever the rule says.
    SEVERITY_OFF,     // Only in options.
    SEVERITY_HINT,
    SEVERITY_INFO,
    SEVERITY_WARNING,
    SEVERITY_ERROR,
} Severity;

// Rules run stage by stage, and within a stage in the order above.
typedef enum {
    STAGE_SYNTAX,    // Needs no solver.
    STAGE_CONFLICTS, // Decides the verdict.
    STAGE_MEANING,   // Only for a satisfiable specification.
    STAGE_SUMMARY,   // About the check itself.
} Stage;

typedef struct Lint Lint; // See context.h.

typedef struct {
    const char *name;
    Severity severity;
    Stage stage;
    bool unnecessary;      // What it marks could go, so editors fade it.
    bool at_every_member;  // A finding stands at each member of its core alike.
    bool doubts_reading;   // It says that the text may have been misread, so `sat` shows it too.
    const char *summary;   // One line.
    const char *what;      // When it is reported, as a paragraph.
    const char *why;       // Why that matters, as a paragraph.
    const char *bad;       // A whole file that it reports.
    const char *repaired;  // The same file, with no finding at all.
    const char *extension; // Of those two files; NULL is "ltlf".
    void (*check)(Lint *lint);
} Rule;

const Rule *rule_get(RuleId id);
bool rule_find(const char *name, RuleId *id);
// The rule's name that was probably meant, or NULL.
const char *rule_nearest(const char *name);

// "off", "hint", "info", "warning" and "error".
const char *severity_name(Severity severity);
