#include "core/lint/explain/timeline.h"

#include <stdio.h>

#include "core/base/display.h"

enum {
    SHORTEST_FOLDED_RUN = 5, // Fewer equal steps get a column each.
    MOST_ROWS_UNPRUNED = 12, // With more atoms, those that never hold get no row.
    WIDEST_ALIGNED_NAME = 48,
    COLUMN_GAP = 2,
};

// One step, or a run of equal ones.
typedef struct {
    uint32_t step, count;
    char heading[24];
    uint32_t width; // With the gap before it.
} Column;

typedef struct {
    const FormulaStore *formulas;
    const Trace *trace;
    uint32_t loop_start, width;
    IndexVec rows; // Atoms.
    Vec(Column) columns;
    uint32_t name_width;
    Text *text;
} Timeline;

static void choose_rows(Timeline *timeline) {
    uint32_t atoms = atom_count(timeline->formulas);
    timeline->name_width = strlen("step");
    for (Atom atom = 0; atom < atoms; atom++) {
        if (atoms > MOST_ROWS_UNPRUNED && !trace_mentions(timeline->trace, atom))
            continue;
        VEC_PUSH(&timeline->rows, atom);
        uint32_t width = display_string(atom_name(timeline->formulas, atom), NULL);
        if (width > timeline->name_width && width <= WIDEST_ALIGNED_NAME)
            timeline->name_width = width;
    }
}

static bool repeats_previous_step(const Timeline *timeline, uint32_t step) {
    if (step == timeline->trace->length || step == timeline->loop_start)
        return false;
    VEC_FOR_EACH (atom, &timeline->rows)
        if (trace_holds(timeline->trace, step, *atom) !=
            trace_holds(timeline->trace, step - 1, *atom))
            return false;
    return true;
}

static void add_column(Timeline *timeline, uint32_t step, uint32_t count) {
    Column column = {.step = step, .count = count};
    if (count == 1)
        snprintf(column.heading, sizeof column.heading, "%u", step + 1);
    else
        snprintf(column.heading, sizeof column.heading, "%u-%u", step + 1, step + count);
    column.width = COLUMN_GAP + strlen(column.heading);
    VEC_PUSH(&timeline->columns, column);
}

static void choose_columns(Timeline *timeline) {
    for (uint32_t step = 0; step < timeline->trace->length;) {
        uint32_t count = 1;
        while (repeats_previous_step(timeline, step + count))
            count++;
        if (count >= SHORTEST_FOLDED_RUN)
            add_column(timeline, step, count);
        else
            for (uint32_t i = 0; i < count; i++)
                add_column(timeline, step + i, 1);
        step += count;
    }
}

static void write_name(const Timeline *timeline, const char *name) {
    uint32_t width = display_string(name, timeline->text);
    if (width > timeline->name_width) {
        text_append_char(timeline->text, '\n');
        width = 0;
    }
    text_repeat(timeline->text, " ", timeline->name_width - width);
}

static void write_row(const Timeline *timeline, Atom atom, const Column *first, const Column *end) {
    write_name(timeline, atom_name(timeline->formulas, atom));
    for (const Column *column = first; column < end; column++) {
        uint32_t marks = column->count == 1 ? 1 : column->width - COLUMN_GAP;
        text_repeat(timeline->text, " ", column->width - marks);
        text_repeat(timeline->text, trace_holds(timeline->trace, column->step, atom) ? "●" : "·",
                    marks);
    }
    text_append_char(timeline->text, '\n');
}

static void write_block(const Timeline *timeline, const Column *first, const Column *end) {
    write_name(timeline, "step");
    for (const Column *column = first; column < end; column++)
        text_format(timeline->text, "%*s", (int)column->width, column->heading);
    text_append_char(timeline->text, '\n');
    VEC_FOR_EACH (atom, &timeline->rows)
        write_row(timeline, *atom, first, end);
}

static void write_footnotes(const Timeline *timeline) {
    uint32_t length = timeline->trace->length;
    uint32_t hidden = atom_count(timeline->formulas) - timeline->rows.count;
    if (hidden && timeline->rows.count)
        text_append(timeline->text, "(no other atom ever holds)\n");
    else if (hidden)
        text_append(timeline->text, "(no atom ever holds)\n");
    if (timeline->loop_start == length - 1)
        text_format(timeline->text, "(step %u repeats for ever)\n", length);
    else if (timeline->loop_start != NO_INDEX)
        text_format(timeline->text, "(steps %u to %u repeat for ever)\n", timeline->loop_start + 1,
                    length);
}

static void write_table(const Timeline *timeline) {
    const Column *first = timeline->columns.items;
    uint32_t used = timeline->name_width;
    VEC_FOR_EACH (column, &timeline->columns) {
        if (column > first && used + column->width > timeline->width) {
            write_block(timeline, first, column);
            text_append_char(timeline->text, '\n');
            first = column;
            used = timeline->name_width;
        }
        used += column->width;
    }
    write_block(timeline, first, timeline->columns.items + timeline->columns.count);
    write_footnotes(timeline);
}

static const char *activity_at(const Timeline *timeline, uint32_t step) {
    VEC_FOR_EACH (atom, &timeline->rows)
        if (trace_holds(timeline->trace, step, *atom))
            return atom_name(timeline->formulas, *atom);
    return "(another activity)";
}

static void write_sequence(const Timeline *timeline) {
    Text item = {0};
    uint32_t used = 0;
    VEC_FOR_EACH (column, &timeline->columns) {
        text_truncate(&item, 0);
        if (column->step == timeline->loop_start)
            text_append(&item, used ? "then, for ever: " : "for ever: ");
        else if (used)
            text_append(&item, "→ ");
        text_append(&item, activity_at(timeline, column->step));
        if (column->count > 1)
            text_format(&item, " (%u times)", column->count);
        bool fits = used + 1 + display_string(item.bytes, NULL) <= timeline->width;
        bool same_line = used && fits && column->step != timeline->loop_start;
        if (used)
            text_append_char(timeline->text, same_line ? ' ' : '\n');
        used = (same_line ? used + 1 : 0) + display_string(item.bytes, timeline->text);
    }
    text_append_char(timeline->text, '\n');
    text_free(&item);
}

void timeline_render(const Spec *spec, const Trace *trace, uint32_t loop_start, uint32_t width,
                     Text *text) {
    Timeline timeline = {.formulas = spec->formulas,
                         .trace = trace,
                         .loop_start = loop_start,
                         .width = width,
                         .text = text};
    choose_rows(&timeline);
    choose_columns(&timeline);
    uint32_t activities = spec->alphabet.activities.count;
    if (activities && activities == atom_count(spec->formulas))
        write_sequence(&timeline);
    else
        write_table(&timeline);
    VEC_FREE(&timeline.rows);
    VEC_FREE(&timeline.columns);
}
