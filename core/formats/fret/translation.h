// A FRET project as .ltlf text, which is both how it is read and what `export` writes.
#pragma once

#include "core/formats/fret/project.h"

// Where a requirement's statements stand in the text.
typedef struct {
    Span constraint;
    Span trigger; // An `allow`; empty if it has none.
} Placement;

// Appends the text. Unless `placements` is NULL, the text is for the reader: each requirement's
// scope and condition follow it as an `allow`, and `placements` gets their places, by requirement.
void project_translate(const Project *project, Text *text, Placement *placements);
