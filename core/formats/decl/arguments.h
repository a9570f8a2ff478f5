// What stands between a constraint's brackets. Names are not quoted and may hold commas, so the
// declared activities decide where each one ends.
#pragma once

#include "core/formats/decl/lines.h"
#include "core/formats/declare/model.h"

// What the brackets held besides the activities.
typedef struct {
    bool has_count;
    Span aliases[2]; // As written; empty where there is none.
} Extras;

// Sets the constraint's arguments as they are written, and its count. False after an error.
bool decl_read_arguments(Model *model, const DeclLine *line, Span inside, Constraint *constraint,
                         Extras *extras);

static inline Name decl_name(const Model *model, Span span) {
    return (Name){span, model->builder->text + span.start, span_length(span)};
}
