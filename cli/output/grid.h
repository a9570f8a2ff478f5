// A table of short texts, in columns as wide as they need to be.
#pragma once

#include "cli/output/style.h"
#include "core/base/vec.h"

typedef struct {
    const char *text;
    Ink ink;
} GridCell;

typedef struct {
    uint32_t width;
    bool is_numeric; // It is aligned to the right.
} GridColumn;

// Zero is empty. The first row has the headings.
typedef struct {
    Vec(GridColumn) columns;
    Vec(GridCell) cells; // Row by row.
    Arena arena;
} Grid;

void grid_free(Grid *grid);
// All columns come before the first cell.
void grid_add_column(Grid *grid, const char *heading, bool is_numeric);
// Each goes on where the last cell was. The text is copied, and cut off past `most` columns.
void grid_add(Grid *grid, Ink ink, const char *text, uint32_t most);
void grid_add_line(Grid *grid, uint64_t line);
void grid_add_number(Grid *grid, Ink ink, uint64_t number);

// Of the first `count` columns, with the gap after each.
uint32_t grid_width(const Grid *grid, uint32_t count);
// A whole line, with the first `count` columns.
void grid_write_row(const Grid *grid, uint32_t row, uint32_t count, Style style, Text *text);
