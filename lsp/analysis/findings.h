// A report with the snapshot that it is about. Threads share it by reference and never change it.
#pragma once

#include "lsp/analysis/snapshot.h"

typedef struct {
    Snapshot *snapshot; // Already read.
    Report *report;
    bool final; // Else the check goes on, and this is what is known so far.
    uint32_t redundant_count;
    const Finding *first_redundant;
    struct Repairing *repairing; // See findings_repair.
    atomic_uint references;
} Findings;

// Takes the report over.
Findings *findings_new(Snapshot *snapshot, Report *report, bool final);
Findings *findings_retain(Findings *findings);
void findings_release(Findings *findings); // Accepts NULL.

// The report's repair, or NULL. It is sought when it is first asked for, so no check waits for it.
// Not for the main thread.
const Repair *findings_repair(const Findings *findings, const Budget *cancellation);
