// The traces that a file gives as its own tests, with `accept` and `reject`. They add nothing to
// the specification's formulas, so no other finding depends on them.
#pragma once

#include "core/logic/trace.h"
#include "core/model/spec.h"

// NULL unless that statement is one.
const Scenario *spec_scenario(const Spec *spec, const Statement *statement);

// The one among whose steps the offset lies, or NULL.
const Scenario *spec_scenario_at(const Spec *spec, uint32_t offset);

// The written step that covers this step of the trace, counted from 0.
const ScenarioStep *scenario_step_at(const Scenario *scenario, uint32_t step);

// Its first `length` steps, for people to read. `values` has the variables that the scenario sets
// anywhere, with no value where it leaves them open. No comparison holds.
Trace *scenario_trace(const Spec *spec, const Scenario *scenario, uint32_t length);
