// A requirement as the tables and the findings show it.
#pragma once

#include "cli/output/html/chapter.h"

// Appends its meaning as plain text, with backticks, and without a capital or a full stop.
void item_describe(const Chapter *chapter, const Item *item, Text *words);
// Appends three cells: its name and line, its meaning, and its formula.
void item_write_cells(const Chapter *chapter, const Item *item);
// Appends a row that links to that one, with a long formula cut down to the surroundings of
// `marked`, which may be empty.
void item_write_quotation(const Chapter *chapter, const Item *item, Span marked);
// Appends a row for a place that is in no item: its line, the label and the text.
void place_write_quotation(const Chapter *chapter, Span place, const char *label);
