// What stands between a constraint's brackets. Names are not quoted and may hold commas, so the
// declared activities decide where each one ends.
#pragma once

#include "core/formats/decl/lines.h"
#include "core/formats/declare/model.h"

// Sets the constraint's arguments as they are written, and its count, which the brackets may have
// too. False after an error.
bool decl_read_arguments(Model *model, const DeclLine *line, Span inside, Constraint *constraint,
                         bool *has_count);

static inline Name decl_name(const Model *model, Span span) {
    return (Name){span, model->builder->text + span.start, span_length(span)};
}
