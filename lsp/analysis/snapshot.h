// One version of a document, with the settings in force for it. Threads share it by reference;
// whichever needs the specification first reads it, and after that nothing changes.
#pragma once

#include "core/lint/lint.h"
#include "core/lint/silence.h"
#include "host/thread.h"
#include "lsp/text/buffer.h"
#include "lsp/text/positions.h"

typedef struct {
    ReadOptions read;
    LintOptions lint;
    double timeout;
    bool excluded; // It gets no diagnostics.
} DocumentSettings;

typedef struct {
    char *uri;
    int32_t version;
    SpecFormat format;
    DocumentSettings settings;
    bool out_of_step; // An edit was lost, so the text is unknown and taken to be empty.

    Spec *spec; // These three after snapshot_read.
    Positions positions;
    Silence *silence;

    Text unread;
    Lock reading;
    atomic_uint references;
} Snapshot;

// Copies the URI and the text. The caller sets the other fields of the first group before sharing.
Snapshot *snapshot_new(const char *uri, const Buffer *text);
Snapshot *snapshot_retain(Snapshot *snapshot);
void snapshot_release(Snapshot *snapshot); // Accepts NULL.

// Not for the main thread. False if the budget ended first.
bool snapshot_read(Snapshot *snapshot, const Budget *budget);

// Most JSON and XML is no specification, and there is nothing wrong with that. After snapshot_read.
static inline bool snapshot_is_foreign(const Snapshot *snapshot) {
    return snapshot->spec->refusal && !spec_is_written_by_hand(snapshot->spec);
}

static inline cJSON *snapshot_range(const Snapshot *snapshot, Span span) {
    return positions_range(&snapshot->positions, span);
}

// The protocol's Location.
cJSON *snapshot_location(const Snapshot *snapshot, Span span);
