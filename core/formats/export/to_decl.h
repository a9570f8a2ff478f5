// A Declare model, or a .ltlf file that is one, as a .decl file in RuM's dialect.
#pragma once

#include "core/model/spec.h"

// As spec_export.
bool export_decl(const Spec *spec, Text *result, Text *remarks);
// Appends the template of a Declare constraint, with any `!` and count: "Existence2".
void decl_write_template(const Clause *clause, Text *text);
// Appends one constraint of a Declare model, with every field.
void decl_write_constraint(const Spec *spec, const Clause *clause, Text *text);
