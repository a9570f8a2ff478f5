// What the recorded runs do to each constraint of one snapshot, in words. Threads share it by
// reference, and it never changes.
#pragma once

#include "host/logs.h"
#include "lsp/analysis/snapshot.h"

typedef struct {
    Span span; // Of the constraint.
    const char *label;
    const char *details; // Whole lines; may be empty.
} Count;

typedef struct {
    Vec(Count) list;   // In the order of the text. Empty with a fault.
    const char *notes; // Whole lines about all of them; may be empty.
    const char *fault; // Unless NULL, why a log could not be replayed, with the place.
    Arena arena;
    atomic_uint references;
} Counts;

// Reads the logs, so it is not for the main thread. The snapshot has been read.
Counts *counts_new(const Snapshot *snapshot, const Logs *logs);
// Both accept NULL.
Counts *counts_retain(Counts *counts);
void counts_release(Counts *counts);
