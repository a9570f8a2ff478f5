// The .ltlf language: reading it, deleting from it and laying it out.
#pragma once

#include "core/spec/builder.h"
#include "core/spec/edit.h"

void ltlf_read(SpecBuilder *builder, const Budget *budget);

// As spec_delete_clauses and spec_format_text, for this format.
void ltlf_delete_clauses(const Spec *spec, const uint32_t *clauses, uint32_t count, Arena *arena,
                         EditVec *edits);
void ltlf_format_text(const Spec *spec, Text *result);

// Appends the name as a .ltlf file must spell it: in quotes unless it is a plain word.
void ltlf_spell_name(const char *name, Text *text);
