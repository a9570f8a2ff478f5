// One file's part of the page, and what the findings make of each of its requirements.
#pragma once

#include "cli/output/output.h"

// How a requirement bears on the findings. A later one outweighs an earlier one.
typedef enum {
    BEARING_PLAIN,
    BEARING_IDLE,     // It adds nothing.
    BEARING_BLOCKING, // It helps to make an activity impossible.
    BEARING_CONFLICT,
    BEARING_COUNT,
} Bearing;

// A row of the tables: a clause, or a statement that tests the specification.
typedef struct {
    const Statement *statement;
    const Clause *clause; // NULL for a test.
    Span span;            // Its formula, or its steps.
    Bearing bearing;
    bool is_given_up;  // By the repair.
    IndexVec findings; // Those that stand at it.
} Item;

typedef struct {
    const CheckedFile *file;
    const Spec *spec;
    Vec(Item) items;      // The clauses under their own numbers, and then the tests.
    Budget layout_budget; // For all of its diagrams.
    Text *text;
} Chapter;

Chapter chapter_start(const CheckedFile *file, Text *text);
void chapter_free(Chapter *chapter);

// The one whose statement has that offset; NULL if there is none.
Item *chapter_item_at(const Chapter *chapter, uint32_t offset);
// The one that a finding is about; NULL if there is none.
Item *chapter_item_of(const Chapter *chapter, const Finding *finding);

// Both append an `id`, which is unique on the page.
void chapter_name_item(const Chapter *chapter, const Item *item);
void chapter_name_finding(const Chapter *chapter, const Finding *finding);

static inline bool is_conflict(const Finding *finding) {
    return rule_get(finding->rule)->at_every_member;
}

// The class that the style sheet knows it by.
const char *bearing_name(Bearing bearing);
