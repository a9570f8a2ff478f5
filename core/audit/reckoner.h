// The terms of a specification with the numbers of one step put in. That also gives a value to most
// of those that the solver must leave unknown.
#pragma once

#include "core/logic/values/recipe.h"
#include "core/model/log/amount.h"
#include "core/model/spec.h"

// Zero with a specification is ready.
typedef struct {
    const Spec *spec;
    Vec(Amount) amounts; // By variable. The caller sets those that the run gives.
    Vec(Amount) kept;    // By variable: what `preReal` or `preInt` will be at the next step.
} Reckoner;

void reckoner_free(Reckoner *reckoner);
// Accepts NULL. False for a function of the user's.
bool recipe_is_known(const Recipe *recipe);

// Sets a variable with a known recipe. Call it for each step in turn, with ascending variables.
void reckoner_follow_recipe(Reckoner *reckoner, uint32_t variable, uint32_t step);
// How many of its thresholds hold; NO_INDEX if it has no value.
uint32_t reckoner_cell(const Reckoner *reckoner, const Quantity *quantity);
bool amount_is_within(Amount amount, Interval range);
