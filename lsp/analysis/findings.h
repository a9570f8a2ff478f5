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

Report *report_copy(const Report *report);
// Appends a copy without fixes or trace. It is valid until the next one is added.
Finding *report_add_copy(Report *report, const Finding *finding);

// Appends what the finding's trace shows, with a capital.
void finding_caption(const Finding *finding, Text *text);

// Of the requirements among themselves, or one that inputs can force.
bool finding_is_conflict(const Finding *finding);
// A conflict is marked at each of its members, any other finding at its own span.
uint32_t finding_mark_count(const Finding *finding);
Span finding_mark(const Spec *spec, const Finding *finding, uint32_t mark);
// The first of its marks that touches the span, or NO_INDEX.
uint32_t finding_mark_at(const Spec *spec, const Finding *finding, Span span);
