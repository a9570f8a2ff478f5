// The counts as a table with a row for each constraint.
#include "cli/commands/replay.h"
#include "cli/output/grid.h"
#include "core/model/english/describe.h"

enum { NARROWEST_LABEL = 24, WIDEST_ID = 24 };

// Its name, or else its text on one line.
static void write_label(const Spec *spec, const Score *score, Text *label) {
    enum { LONGEST = 1000 };
    if (score->statement->name) {
        text_append(label, score->statement->name);
        return;
    }
    Span span = spec->format == FORMAT_DECL ? score->statement->span : score->statement->expr->span;
    if (spec_is_declare(spec) && spec->format != FORMAT_DECL) {
        describe_clause(spec, score->first_clause, label);
        return;
    }
    const char *text = source_text(spec->source);
    while (span.end > span.start && strchr(" \t|", text[span.end - 1]))
        span.end--;
    for (uint32_t at = span.start; at < span.end && label->length < LONGEST; at++) {
        if ((unsigned char)text[at] > ' ')
            text_append_char(label, text[at]);
        else if (label->length && label->bytes[label->length - 1] != ' ')
            text_append_char(label, ' ');
    }
}

static const char *examples_of(const Score *score, Arena *arena) {
    Text ids = {0};
    uint32_t shown = 0;
    for (; shown < score_example_count(score); shown++) {
        if (shown && ids.length + strlen(score->examples[shown]) > WIDEST_ID)
            break;
        text_format(&ids, "%s%s", shown ? ", " : "", score->examples[shown]);
    }
    text_append(&ids, shown < score->violated ? ", …" : "");
    return text_move_to(&ids, arena);
}

static void add_row(const Audit *audit, const Score *score, bool has_undecided, uint32_t room,
                    Grid *grid) {
    Text label = {0};
    write_label(audit->spec, score, &label);
    grid_add_line(grid, score_line(audit->spec, score));
    grid_add(grid, INK_PLAIN, text_string(&label), room);
    grid_add_number(grid,
                    score->violated    ? INK_RED
                    : score->undecided ? INK_PLAIN
                                       : INK_GREEN,
                    score->violated);
    if (has_undecided)
        grid_add_number(grid, score->undecided ? INK_YELLOW : INK_PLAIN, score->undecided);
    if (score->has_trigger)
        grid_add_number(grid, score->activated ? INK_PLAIN : INK_YELLOW, score->activated);
    else
        grid_add(grid, INK_PLAIN, "-", UINT32_MAX);
    grid_add(grid, INK_PLAIN, examples_of(score, &grid->arena), UINT32_MAX);
    text_free(&label);
}

static Grid grid_of(const Audit *audit, uint32_t room) {
    bool has_undecided = false;
    VEC_FOR_EACH (score, &audit->scores)
        has_undecided |= score->undecided > 0;
    Grid grid = {0};
    grid_add_column(&grid, "line", true);
    grid_add_column(&grid, "constraint", false);
    grid_add_column(&grid, "violated", true);
    if (has_undecided)
        grid_add_column(&grid, "undecided", true);
    grid_add_column(&grid, "activated", true);
    grid_add_column(&grid, "examples", false);
    VEC_FOR_EACH (score, &audit->scores)
        add_row(audit, score, has_undecided, room, &grid);
    return grid;
}

// The constraints get the width that the other columns leave.
void replay_write_table(const Audit *audit, Style style, Text *text) {
    Grid grid = grid_of(audit, 1);
    uint32_t taken = grid_width(&grid, grid.columns.count) - grid.columns.items[1].width;
    grid_free(&grid);
    grid = grid_of(audit,
                   style.width > taken + NARROWEST_LABEL ? style.width - taken : NARROWEST_LABEL);
    for (uint32_t row = 0; row <= audit->scores.count; row++)
        grid_write_row(&grid, row, grid.columns.count, style, text);
    text_append_char(text, '\n');
    grid_free(&grid);
}
