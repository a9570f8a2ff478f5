// Pictures of a Declare model. Nothing is appended for any other specification.
#pragma once

#include "cli/output/html/chapter.h"

bool diagram_exists(const Spec *spec);
// Starts the time that Graphviz has for all of the chapter's pictures.
void diagram_start_clock(Chapter *chapter);
// A section with the whole model.
void diagram_write_model(const Chapter *chapter);
// A figure with just the members of a conflict, unless the whole model shows that as well.
void diagram_write_conflict(const Chapter *chapter, const Finding *finding);
