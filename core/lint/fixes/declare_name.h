// Declares a name that is used without a declaration.
#pragma once

#include "core/lint/context.h"

// Where the last `atoms` or `outputs` and the last `activities` take one more name; 0 if nowhere.
typedef struct {
    uint32_t atoms, activities;
} NameLists;

NameLists name_lists_of(const Spec *spec);
// What kind of name it is, is a guess, so --fix applies none of these.
void lint_offer_to_declare(Lint *lint, Finding *finding, const Symbol *symbol, NameLists lists);
