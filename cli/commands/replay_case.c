// One case as a table with a row for each step, and under a step what it violates.
#include "cli/commands/replay.h"
#include "cli/output/grid.h"
#include "core/model/english/describe.h"
#include "host/path.h"

enum {
    MOST_STEPS_UNFOLDED = 60, // In a longer case, only the ends and what is near a mark show.
    CONTEXT_STEPS = 3,
    MOST_MARKS_EACH = 20, // Of one constraint.
    WIDEST_VALUE = 32,
    WIDEST_ACTIVITY = 48,
    LEADING_COLUMNS = 3, // The mark, the step and its line.
};

typedef struct {
    const Outcome *outcome;
    const Portrait *portrait;
    Vec(Violation) marks; // Those of the violations that are drawn.
    IndexVec steps;       // Likewise; ascending.
    Grid grid;
    Style style;
    Text *text;
} Drawing;

static void choose_marks(Drawing *drawing) {
    IndexVec drawn = {0};
    VEC_EXTEND_TO(&drawn, drawing->outcome->audit->scores.count);
    VEC_FOR_EACH (violation, &drawing->portrait->violations)
        if (violation->score == NO_INDEX || drawn.items[violation->score]++ < MOST_MARKS_EACH)
            VEC_PUSH(&drawing->marks, *violation);
    VEC_FREE(&drawn);
}

static void show_around(Drawing *drawing, uint32_t step, uint32_t reach) {
    for (uint32_t shown = step > reach ? step - reach : 0;
         shown <= step + reach && shown < drawing->portrait->steps.count; shown++)
        VEC_PUSH(&drawing->steps, shown);
}

static void choose_steps(Drawing *drawing) {
    uint32_t count = drawing->portrait->steps.count;
    show_around(drawing, 0, count > MOST_STEPS_UNFOLDED ? CONTEXT_STEPS : count);
    show_around(drawing, count - 1, CONTEXT_STEPS);
    VEC_FOR_EACH (mark, &drawing->marks)
        show_around(drawing, mark->step, CONTEXT_STEPS);
    indices_make_set(&drawing->steps);
}

static bool has_activities(const Portrait *portrait) {
    return portrait->steps.items[0].activity != NULL;
}

static void fill_grid(Drawing *drawing) {
    const Portrait *portrait = drawing->portrait;
    Grid *grid = &drawing->grid;
    grid_add_column(grid, " ", false);
    grid_add_column(grid, "step", true);
    grid_add_column(grid, "line", true);
    if (has_activities(portrait))
        grid_add_column(grid, "activity", false);
    VEC_FOR_EACH (key, &portrait->keys)
        grid_add_column(grid, strcmp(*key, KEY_TIME) == 0 ? "time" : *key, false);
    uint32_t next = 0;
    VEC_FOR_EACH (index, &drawing->steps) {
        const PortraitStep *step = &portrait->steps.items[*index];
        while (next < portrait->violations.count && portrait->violations.items[next].step < *index)
            next++;
        bool is_marked =
            next < portrait->violations.count && portrait->violations.items[next].step == *index;
        grid_add(grid, INK_RED, is_marked ? "✗" : "", 1);
        grid_add_number(grid, is_marked ? INK_RED : INK_PLAIN, *index + 1);
        grid_add_line(grid, step->line);
        if (step->activity)
            grid_add(grid, is_marked ? INK_RED : INK_PLAIN, step->activity, WIDEST_ACTIVITY);
        for (uint32_t key = 0; key < portrait->keys.count; key++)
            grid_add(grid, INK_PLAIN, step->values[key] ? step->values[key] : "", WIDEST_VALUE);
    }
}

static void write_mark(Drawing *drawing, Violation mark) {
    const Audit *audit = drawing->outcome->audit;
    Text words = {0};
    if (mark.score == NO_INDEX) {
        text_append(&words, drawing->portrait->misfit);
    } else {
        const Score *score = &audit->scores.items[mark.score];
        text_append(&words, "violates ");
        if (score->statement->name)
            describe_name(score->statement->name, &words);
        else if (spec_is_declare(audit->spec))
            describe_clause(audit->spec, score->first_clause, &words);
        else
            describe_span(audit->spec, score->statement->expr->span, &words);
        text_format(&words, " (%s:%u)", path_name(drawing->outcome->path),
                    score_line(audit->spec, score));
    }
    uint32_t indent = grid_width(&drawing->grid, LEADING_COLUMNS);
    text_repeat(drawing->text, " ", indent);
    style_write(drawing->style, INK_RED, "└ ", drawing->text);
    style_wrap(drawing->style, INK_RED, indent + 2, indent + 2, words.bytes, drawing->text);
    text_free(&words);
}

static void write_rows(Drawing *drawing, uint32_t columns) {
    uint32_t next = 0;
    grid_write_row(&drawing->grid, 0, columns, drawing->style, drawing->text);
    for (uint32_t row = 0; row < drawing->steps.count; row++) {
        uint32_t step = drawing->steps.items[row];
        if (row && drawing->steps.items[row - 1] + 1 < step)
            text_format(drawing->text, "%*s⋮\n", (int)grid_width(&drawing->grid, 2) - 3, "");
        grid_write_row(&drawing->grid, row + 1, columns, drawing->style, drawing->text);
        for (; next < drawing->marks.count && drawing->marks.items[next].step == step; next++)
            write_mark(drawing, drawing->marks.items[next]);
    }
    if (next < drawing->marks.count) {
        style_format(drawing->style, INK_RED, drawing->text, "✗%*s",
                     (int)grid_width(&drawing->grid, 2) - 3, "end");
        text_append_char(drawing->text, '\n');
    }
    for (; next < drawing->marks.count; next++)
        write_mark(drawing, drawing->marks.items[next]);
}

static void write_omission(Drawing *drawing, uint32_t count, const char *noun) {
    if (count == 0)
        return;
    text_append_char(drawing->text, '(');
    text_append_count(drawing->text, count, noun);
    text_append(drawing->text, " not shown; `--format json` has them all)\n");
}

void replay_draw_case(const Outcome *outcome, Style style, Text *text) {
    const Portrait *portrait = outcome->audit->portrait;
    Drawing drawing = {outcome, portrait, .style = style, .text = text};
    choose_marks(&drawing);
    choose_steps(&drawing);
    fill_grid(&drawing);
    uint32_t columns = drawing.grid.columns.count;
    while (columns > LEADING_COLUMNS + 3 && grid_width(&drawing.grid, columns) > style.width)
        columns--;
    style_format(style, INK_BOLD, text, "case %s", portrait->id);
    if (strcmp(portrait->id, portrait->log) != 0)
        style_format(style, INK_PLAIN, text, " of %s", portrait->log);
    text_append(text, "\n\n");
    write_rows(&drawing, columns);
    write_omission(&drawing, drawing.grid.columns.count - columns, "more column");
    write_omission(&drawing, portrait->violations.count - drawing.marks.count, "more violation");
    text_append_char(text, '\n');
    grid_free(&drawing.grid);
    VEC_FREE(&drawing.marks);
    VEC_FREE(&drawing.steps);
}
