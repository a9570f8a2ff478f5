// The names that only the event logs have, or only the specification. A name that is spelt in two
// ways makes every count about it wrong.
#pragma once

#include "core/audit/audit.h"

typedef struct {
    const char *name;
    const char *nearest; // Among those that only the other side has; may be NULL.
    uint32_t key;        // Among the wishes, if it is the specification's.
} Stranger;

typedef Vec(Stranger) StrangerVec;

// In the order of their first occurrence. The strings are the audit's and the specification's.
typedef struct {
    StrangerVec in_logs, in_spec;
} Strangers;

// Both come after the last case.
Strangers strangers_find(Audit *audit);
// Adds to the survey's notes: attributes that no event has, and readings that other tools dispute.
void strangers_note_conditions(Audit *audit);

void strangers_free(Strangers *strangers);
