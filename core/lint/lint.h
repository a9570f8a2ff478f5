// Checks a specification. Call on a thread with WORKER_STACK_BYTES of stack.
#pragma once

#include "core/lint/report.h"
#include "core/oracle/memory.h"

enum { DEFAULT_MAX_CONFLICTS = 10 };

// Zero is the default.
typedef struct {
    Severity severities[RULE_COUNT]; // Overrides, by rule.
    uint32_t max_conflicts;          // 0 is DEFAULT_MAX_CONFLICTS.
    Engine engine;
    bool verify; // Prove every core again on a fresh solver.
} LintOptions;

// Both callbacks may be NULL, and run on the checking thread.
typedef struct {
    // After STAGE_SYNTAX and STAGE_CONFLICTS, with the findings so far; valid during the call.
    void (*stage_done)(void *context, Stage stage, const Report *report);
    // Often: the rule has dealt with `done` of `total` items.
    void (*progress)(void *context, RuleId rule, uint32_t done, uint32_t total);
    void *context;
} LintObserver;

// `memory` and `observer` may be NULL. The report refers to the specification's clauses and atoms
// by number, and the caller deletes it. Once the budget ends it returns at once, saying so.
Report *lint_check(const Spec *spec, const LintOptions *options, const Budget *budget,
                   LintMemory *memory, const LintObserver *observer);

// Only the rules that doubt whether the text was read as it was meant. They need no solver.
Report *lint_doubts(const Spec *spec, const LintOptions *options, const Budget *budget);
