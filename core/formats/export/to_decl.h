// A Declare model, or a .ltlf file that is one, as a .decl file in RuM's dialect.
#pragma once

#include "core/model/spec.h"

// As spec_export.
bool export_decl(const Spec *spec, Text *result, Text *remarks);
