// Applies every fix that keeps the meaning, for --fix and for an editor's "fix all".
#pragma once

#include "core/lint/lint.h"

// A clause that was deleted.
typedef struct {
    const char *name;    // Of its constraint; may be NULL.
    const char *text;    // As it was written,
    const char *excerpt; // and as a message quotes it.
    const char *reason;  // The finding's message.
    RuleId rule;
} Deletion;

// Zero is empty.
typedef struct {
    Vec(Deletion) list;
    Arena arena;
} Deletions;

void deletions_free(Deletions *deletions);

// Appends the whole text once no such fix is left (one can uncover another, so this checks again),
// and returns how many were applied. `report` is the check of `spec`. A file with syntax errors is
// left as it is.
uint32_t fix_all(const Spec *spec, const Report *report, const LintOptions *options,
                 const Budget *budget, Text *result);

// The same, and appends to `deletions`.
uint32_t fix_all_recording(const Spec *spec, const Report *report, const LintOptions *options,
                           const Budget *budget, Text *result, Deletions *deletions);

// The finding's fix that keeps the meaning, or NULL.
const Fix *finding_safe_fix(const Finding *finding);
