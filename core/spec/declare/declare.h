// Declare models: .decl files, MINERful's JSON and Declare Designer's XML.
#pragma once

#include "core/spec/builder.h"
#include "core/spec/edit.h"

// Reads the format that the specification names.
void declare_read(SpecBuilder *builder, const Budget *budget);

// As spec_delete_clauses. Only a .decl file can be edited, and not where the rest would then be
// read differently.
bool declare_delete_clauses(const Spec *spec, const uint32_t *clauses, uint32_t count, Arena *arena,
                            EditVec *edits);
// As spec_format_text, for a .decl file without errors.
void decl_format_text(const Spec *spec, Text *result);
