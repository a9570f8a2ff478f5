// From the values of a trace as people write them to the numbers of a specification's variables.
#pragma once

#include "core/logic/values/valuation.h"
#include "core/model/spec.h"

// What an event has for an attribute that it lacks.
#define GIVEN_NO_VALUE "(none)"

typedef struct {
    const Spec *spec;
    const Trace *trace;
    Vec(IndexVec) namesakes; // By signal: the variables that have its name.
    Number *numbers;         // By variable, at the step that was read last. Invalid if it is open.
} GivenValues;

GivenValues given_values_start(const Spec *spec, const Trace *trace);
// Returns the name of a signal whose value fits no variable of that name, else NULL. It stays open.
const char *given_values_read(GivenValues *values, uint32_t step);
void given_values_free(GivenValues *values);

// Whether the variable means anything at that step. An attribute does only at its own activity.
bool variable_applies(const Spec *spec, const Variable *variable, const Trace *trace,
                      uint32_t step);
