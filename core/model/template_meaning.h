// What each Declare template means on a finite trace, for the table in template.c.
#pragma once

#include "core/logic/formula.h"

typedef struct {
    FormulaStore *store;
    Formula a, b;
    uint32_t times;
    Formula rivals; // Unless NO_FORMULA, all activations, of which the argument is only some.
} Call;

typedef Formula Meaning(Call call);

Meaning means_existence, means_absence, means_exactly, means_init, means_end;
Meaning means_choice, means_exclusive_choice, means_responded_existence, means_co_existence;
Meaning means_response, means_alternate_response, means_chain_response;
Meaning means_precedence, means_alternate_precedence, means_chain_precedence;
Meaning means_succession, means_alternate_succession, means_chain_succession;
Meaning means_not_responded_existence, means_not_co_existence;
Meaning means_not_succession, means_not_chain_succession;
