// Any specification as a .ltlf file.
#pragma once

#include "core/model/spec.h"

// As spec_export.
void export_ltlf(const Spec *spec, Text *result, Text *remarks);
// A line for each weakened constraint of a Declare model, with what is left of it.
void remark_on_conditions(const Spec *spec, Text *remarks);
