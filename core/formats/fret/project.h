// What a project that FRET has exported says, as strings.
#pragma once

#include "core/model/builder.h"

typedef struct {
    const char *id, *sentence;
    Span id_span, span;  // Of those two in the file, without their quotes.
    Span condition_span; // Within the sentence; the same as `span` if that is not known.
    uint32_t part;
    // In FRET's notation; empty where there is none.
    const char *formula, *condition, *mode;
    const char *scope; // Such as "in" or "after"; empty for the whole run.
    bool is_assumption;
} Requirement;

// A row of the table of variables.
typedef struct {
    uint32_t part;
    const char *name, *role, *type;
    const char *definition; // In Lustre; may be empty.
} VariableRow;

typedef struct {
    Vec(const char *) parts; // A component of a project each.
    Vec(Requirement) requirements;
    Vec(VariableRow) rows;
    Arena arena;
} Project;

// Records in the builder what is malformed, and what is left out.
Project project_read(SpecBuilder *builder, const Budget *budget);
void project_free(Project *project);
