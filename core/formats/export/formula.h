// A specification as one formula, in the notation that aaltaf and BLACK share: plain names and
// ! & | -> <-> X F G U R, with every operand in parentheses.
#pragma once

#include "core/model/spec.h"

// As spec_export. A file that holds several specifications gives a line for each.
bool export_formula(const Spec *spec, Text *result, Text *remarks);
