// From a model of the circuit to a trace.
#pragma once

#include "core/base/marks.h"
#include "core/solver/timed/circuit.h"

typedef struct {
    Atom atom;
    uint32_t step;
    GateId gate; // For an activity that another one ends, that one's pin.
    bool holds;
} Pin;

// Zero is ready.
typedef struct {
    Marks needed; // The gates that justify the model, among which are these:
    IndexVec orders, ranges;
    Vec(Pin) pins; // Once placed, by atom, step and age.
    IndexVec stack;
} Candidate;

void candidate_free(Candidate *candidate);

// Finds what the roots need of the SAT solver's model.
void candidate_justify(Candidate *candidate, const Circuit *circuit, const IndexVec *roots);
// Gives the pins their steps, by the circuit's times. False if some clash, which adds lemmas.
bool candidate_place(Candidate *candidate, Circuit *circuit, const Marks *activities);
// Between its pins an atom keeps its value, or if `quiet` returns to the backdrop's.
void candidate_draw(const Candidate *candidate, const Circuit *circuit, bool quiet, Sketch *sketch);

// The position of the first pin that is not before this atom and step.
uint32_t candidate_find_pin(const Candidate *candidate, Atom atom, uint32_t step);
