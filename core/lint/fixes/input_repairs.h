// Repairs of a conflict that the inputs can force. Each is offered only once a game has shown that
// it ends that conflict, and the solver that the specification stays satisfiable.
#pragma once

#include "core/lint/context.h"
#include "core/oracle/contest.h"
#include "core/solver/games/defeat/defeat.h"

// Both return how a help would put it, or NULL if there is no such repair.

// An `assume` that rules the situation out, or that a member becomes.
const char *finding_offer_assumption(Lint *lint, Finding *finding, Contest *contest,
                                     const Defeat *defeat, const Budget *budget);
// A guard by which one member yields to another.
const char *finding_offer_guards(Lint *lint, Finding *finding, Contest *contest,
                                 const Budget *budget);
