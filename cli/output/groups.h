// Which findings the text format folds together, so that a flood of one kind hides no other.
#pragma once

#include "cli/output/output.h"

// A file's findings of one rule and severity.
typedef struct {
    Vec(const Finding *) members; // In the order of the text; at least one.
    uint32_t shown;               // So many come in full, and the rest are folded.
} Group;

typedef Vec(Group) Groups;

Groups groups_of(const CheckedFile *file);
void groups_free(Groups *groups);

bool groups_fold(const Groups *groups, const Finding *finding);
// Appends a message that stands for the folded members.
void group_describe(const Group *group, Text *text);
