// Checks one version of a document after another, and remembers what spares the next check work.
// Knows nothing of the protocol. For one thread at a time, never the main one.
#pragma once

#include "lsp/analysis/findings.h"

// Zero is a checker that has seen nothing.
typedef struct {
    LintMemory *memory;
    Findings *latest;
} Checker;

typedef struct {
    // After each stage and at the end, unless cancelled. Retain the findings to keep them.
    void (*found)(void *context, Findings *findings);
    void (*progress)(void *context, RuleId rule, uint32_t done, uint32_t total);
    void *context;
} CheckObserver;

// The time limit is the snapshot's; `cancellation` only ends the check early.
void checker_run(Checker *checker, Snapshot *snapshot, const Budget *cancellation,
                 const CheckObserver *observer);
void checker_free(Checker *checker);
