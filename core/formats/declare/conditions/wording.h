// Conditions as text again.
#pragma once

#include "core/formats/declare/conditions/subjects.h"

typedef struct {
    const Subjects *subjects;
    const char *prefixes[PARTY_BOTH]; // By party: what stands for its subject and dot.
    bool unquotes;                    // Drops the quotes that a value does not need.
} Wording;

// In the words of a .decl file.
void test_write(const Test *test, const Wording *wording, Text *text);
