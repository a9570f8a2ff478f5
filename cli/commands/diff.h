// What `diff` found, and the ways to write it.
#pragma once

#include "cli/output/style.h"
#include "core/oracle/compare/compare.h"

typedef struct {
    const char *paths[SIDE_COUNT];
    const Spec *specs[SIDE_COUNT];
    Difference difference;
    Vec(const char *) notes;
    Arena arena;
} Comparison;

void comparison_write_text(const Comparison *comparison, Style style, Text *text);
void comparison_write_json(const Comparison *comparison, Text *text);
