#include "cli/output/grid.h"

#include <inttypes.h>

#include "core/base/display.h"

enum { GAP = 2, WIDEST_HEADING = 40 };

void grid_free(Grid *grid) {
    VEC_FREE(&grid->columns);
    VEC_FREE(&grid->cells);
    arena_free(&grid->arena);
}

void grid_add_column(Grid *grid, const char *heading, bool is_numeric) {
    VEC_PUSH(&grid->columns, (GridColumn){0, is_numeric});
    grid_add(grid, INK_BOLD, heading, WIDEST_HEADING);
}

static const char *shortened(Grid *grid, const char *text, uint32_t most) {
    if (display_string(text, NULL) <= most)
        return arena_keep(&grid->arena, text);
    return arena_format(&grid->arena, "%.*s…", (int)style_fit(text, strlen(text), most - 1), text);
}

void grid_add(Grid *grid, Ink ink, const char *text, uint32_t most) {
    GridColumn *column = &grid->columns.items[grid->cells.count % grid->columns.count];
    VEC_PUSH(&grid->cells, (GridCell){shortened(grid, text, most), ink});
    uint32_t width = display_string(VEC_LAST(&grid->cells).text, NULL);
    column->width = width > column->width ? width : column->width;
}

void grid_add_line(Grid *grid, uint64_t line) {
    grid_add(grid, INK_BLUE, arena_format(&grid->arena, "%" PRIu64, line), UINT32_MAX);
}

void grid_add_number(Grid *grid, Ink ink, uint64_t number) {
    Text text = {0};
    text_append_grouped(&text, number);
    grid_add(grid, ink, text.bytes, UINT32_MAX);
    text_free(&text);
}

uint32_t grid_width(const Grid *grid, uint32_t count) {
    uint32_t width = 0;
    for (uint32_t column = 0; column < count; column++)
        width += grid->columns.items[column].width + GAP;
    return width;
}

void grid_write_row(const Grid *grid, uint32_t row, uint32_t count, Style style, Text *text) {
    uint32_t owed = 0; // Blanks, which no line should end in.
    for (uint32_t index = 0; index < count; index++) {
        GridColumn column = grid->columns.items[index];
        GridCell cell = grid->cells.items[(size_t)row * grid->columns.count + index];
        uint32_t padding = column.width - display_string(cell.text, NULL);
        owed += column.is_numeric ? padding : 0;
        if (*cell.text) {
            text_repeat(text, " ", owed);
            style_write(style, cell.ink, cell.text, text);
            owed = 0;
        }
        owed += GAP + (column.is_numeric ? 0 : padding);
    }
    text_append_char(text, '\n');
}
