// The meaning of the operators, as gates. Refutations rest on this file and on the order of
// numbers: on any trace, the variables have values with which each gate holds if its claim does.
#pragma once

#include "core/solver/timed/circuit.h"

// The claim holds at the point, which is a step of the trace.
GateId meaning_at(Circuit *circuit, Claim claim, Point point);
// Requires the range at a point, which may be anywhere.
void meaning_instantiate(Circuit *circuit, GateId range, Point point);

// Two pins that exclude each other are at different steps.
void meaning_keep_apart(Circuit *circuit, GateId one, GateId other);
// Between opposite pins of one atom, there is a step after which it changes. With GATE_TRUE for the
// later one, that step may be the last. This is the only induction that the search has. False if it
// has been stated before.
bool meaning_change_between(Circuit *circuit, GateId earlier, GateId later, Point *change);
