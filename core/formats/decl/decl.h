// The parts of DECL_FORMAT.
#pragma once

#include "core/formats/declare/model.h"
#include "core/model/format.h"

void decl_read(Model *model);
void decl_format_text(const Spec *spec, Text *result);
// False where the rest would then be read differently.
bool decl_delete_clauses(const Spec *spec, const uint32_t *clauses, uint32_t count, Arena *arena,
                         EditVec *edits);
