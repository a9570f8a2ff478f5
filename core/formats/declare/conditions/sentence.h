// How messages and exports speak of a constraint's conditions.
#pragma once

#include "core/formats/declare/conditions/conditions.h"

// Gives the call its fields, and the clause its `conditions` and `trigger_words`.
void conditions_put_in_words(Model *model, const Conditioned *read);
