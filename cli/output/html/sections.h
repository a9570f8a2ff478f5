// The parts of a chapter. Each appends nothing if it has nothing to show.
#pragma once

#include "cli/output/html/chapter.h"

void repair_section_write(const Chapter *chapter);
void findings_section_write(const Chapter *chapter);
// The tables of requirements and of tests, and the declarations.
void requirements_section_write(const Chapter *chapter);

void trace_figure_write(const Chapter *chapter, const Finding *finding);
