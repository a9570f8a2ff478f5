// What a rule works with.
#pragma once

#include "core/lint/lint.h"

typedef enum {
    CLAUSE_PLAIN,
    CLAUSE_TAUTOLOGY,
    CLAUSE_VACUOUS,
    CLAUSE_REDUNDANT,
    CLAUSE_UNDECIDED, // An earlier rule ran out of time on it, so later rules leave it alone.
} ClauseStatus;

// What a rule asks about.
typedef struct {
    RuleId rule;
    Span span;
    uint32_t clause; // NO_INDEX for an assertion or an activity.
} Subject;

struct Lint {
    const Spec *spec;
    const LintOptions *options;
    const Budget *budget;
    const LintObserver *observer;
    Report *report;
    struct Silence *silence;
    RuleId rule;                // The one that is running.
    bool cut_short[RULE_COUNT]; // The rule left a question open.

    // See passes.h.
    uint64_t work_limit;             // Of one question; 0 outside the passes.
    const Budget *search_budget;     // For the questions of a pass.
    bool postponed;                  // Another pass might settle more.
    Subject subject;                 // Of the running rule's questions.
    Vec(Subject) open;               // Those that were too hard.
    bool open_elsewhere[RULE_COUNT]; // The rule left a question open that is not listed there.

    bool start_in_doubt; // Some clause may be meant at the last step, so --fix deletes nothing.
    uint32_t grounds_explained[RULE_COUNT]; // Findings so far; see explain/grounds.h.

    FormulaStore *formulas; // The specification's, and the goals that rules add.
    struct Oracle *oracle;  // Answers the questions; see oracle.h.
    ClauseStatus *statuses; // By clause. A clause gets at most one finding about its meaning.
    bool *reported_dead;    // By atom.
};

// Adds a finding of the running rule, valid until the next one is added. Findings that options or
// comments silence are dropped afterwards.
__attribute__((format(printf, 3, 4))) Finding *lint_report(Lint *lint, Span span,
                                                           const char *format, ...);
// A string that lives as long as the report.
__attribute__((format(printf, 2, 3))) const char *lint_format(Lint *lint, const char *format, ...);
// A name or a span as messages show it, as such a string.
const char *lint_quote_name(Lint *lint, const char *name);
const char *lint_quote_span(Lint *lint, Span span);
// Adds a fix without edits, valid until the finding gets another.
Fix *finding_add_fix(Finding *finding, const char *title, bool keeps_meaning);

// Adds a fix of one edit that changes the meaning, and so is only offered. Both strings are copied.
void lint_offer_edit(Lint *lint, Finding *finding, const char *title, Edit edit);

// Makes it a finding of `unchecked-condition`, whichever rule is running.
void finding_mark_unchecked(Finding *finding);

// False once the budget has ended; the running rule is then marked as cut short and should return.
bool lint_proceed(Lint *lint, uint32_t done, uint32_t total);
bool lint_enabled(const Lint *lint, RuleId rule);
// Whether users will see a finding of the running rule there.
bool lint_visible(const Lint *lint, Span span);
