// What a constraint with conditions means, or else the most that is certain to follow from it.
#pragma once

#include "core/formats/declare/conditions/conditions.h"
#include "core/formats/declare/conditions/events.h"

// Sets the formula and the trigger of the constraint's clause, and whether it is weakened.
void meaning_apply(Variables *variables, const Conditioned *read);
