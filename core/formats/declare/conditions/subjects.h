// Whose attributes a condition speaks of: the `A` of `A.price`.
#pragma once

#include "core/formats/declare/conditions/attributes.h"
#include "core/formats/declare/conditions/test.h"

// `A` is the activation, and `T` or `B` the target, unless an alias has that name.
typedef struct {
    const char *aliases[PARTY_BOTH]; // By party; NULL where there is none.
} Subjects;

// The party whose subject and dot the text starts with, and how long these are.
Party subjects_find(const Subjects *subjects, const char *text, size_t *length);
// Whether a subject may start at this offset.
bool subject_may_start(const char *text, size_t offset);
Party subjects_in(const Subjects *subjects, const char *text);

// Tells attributes from constants, and finds what each test speaks of and what hinders it.
void test_resolve(Test *test, const Subjects *subjects, Attributes *attributes);
