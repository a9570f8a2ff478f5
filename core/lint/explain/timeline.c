#include "core/lint/explain/timeline.h"

#include <stdio.h>

#include "core/base/display.h"
#include "core/lint/explain/rows.h"

#define FATAL_MARK "▲"

enum {
    SHORTEST_FOLDED_RUN = 5, // Fewer equal steps get a column each.
    MOST_ROWS_UNPRUNED = 12, // With more, those in which nothing happens are left out.
    WIDEST_ALIGNED_NAME = 48,
    COLUMN_GAP = 2,
    GROUP_INDENT = 2, // Of the names under `inputs` and `outputs`.
};

// One step, or a run of equal ones.
typedef struct {
    uint32_t step, count;
    char heading[24];
    uint32_t width; // With the gap before it.
} Column;

typedef struct {
    const Trace *trace;
    uint32_t loop_start, width;
    Rows rows;
    uint32_t idle_atoms, idle_variables; // Left out.
    Vec(Column) columns;
    uint32_t indent, name_width; // The second includes the first.
    Text *text;
} Timeline;

static bool is_idle(const Timeline *timeline, const Row *row) {
    return row->signal ? row->signal->is_idle : !trace_mentions(timeline->trace, row->atom);
}

static void prune_rows(Timeline *timeline, bool keeps_variables) {
    uint32_t kept = 0;
    VEC_FOR_EACH (row, &timeline->rows) {
        if (timeline->rows.count > MOST_ROWS_UNPRUNED && is_idle(timeline, row) &&
            !(row->signal && keeps_variables))
            ++*(row->signal ? &timeline->idle_variables : &timeline->idle_atoms);
        else
            timeline->rows.items[kept++] = *row;
    }
    timeline->rows.count = kept;
}

static void measure_names(Timeline *timeline) {
    timeline->name_width = strlen(timeline->indent ? "outputs" : "step");
    VEC_FOR_EACH (row, &timeline->rows) {
        uint32_t width = timeline->indent + display_string(row->name, NULL);
        if (width > timeline->name_width && width <= WIDEST_ALIGNED_NAME)
            timeline->name_width = width;
    }
}

static const char *value_at(const Row *row, uint32_t step) {
    const char *value = signal_at(row->signal, step);
    return value ? value : "-";
}

static bool is_fatal(const Timeline *timeline, uint32_t step) {
    return timeline->trace->is_doomed && step == timeline->trace->length - 1;
}

static bool repeats_previous_step(const Timeline *timeline, uint32_t step) {
    if (step == timeline->trace->length || step == timeline->loop_start || is_fatal(timeline, step))
        return false;
    return rows_repeat(&timeline->rows, timeline->trace, step);
}

static void add_column(Timeline *timeline, uint32_t step, uint32_t count) {
    Column column = {.step = step, .count = count};
    if (count == 1)
        snprintf(column.heading, sizeof column.heading, "%u", step + 1);
    else
        snprintf(column.heading, sizeof column.heading, "%u-%u", step + 1, step + count);
    uint32_t widest = strlen(column.heading);
    VEC_FOR_EACH (row, &timeline->rows) {
        uint32_t width = row->signal ? display_string(value_at(row, step), NULL) : 0;
        widest = width > widest ? width : widest;
    }
    column.width = COLUMN_GAP + widest;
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

static void write_name(const Timeline *timeline, uint32_t indent, const char *name) {
    text_repeat(timeline->text, " ", indent);
    uint32_t width = indent + display_string(name, timeline->text);
    if (width > timeline->name_width) {
        text_append_char(timeline->text, '\n');
        width = 0;
    }
    text_repeat(timeline->text, " ", timeline->name_width - width);
}

static void write_cell(const Timeline *timeline, const Row *row, const Column *column) {
    if (row->signal) {
        const char *value = value_at(row, column->step);
        text_repeat(timeline->text, " ", column->width - display_string(value, NULL));
        display_string(value, timeline->text);
        return;
    }
    uint32_t marks = column->count == 1 ? 1 : column->width - COLUMN_GAP;
    text_repeat(timeline->text, " ", column->width - marks);
    text_repeat(timeline->text, trace_holds(timeline->trace, column->step, row->atom) ? "●" : "·",
                marks);
}

static void write_block(const Timeline *timeline, const Column *first, const Column *end) {
    uint32_t width = timeline->name_width;
    bool ends_fatally = false;
    write_name(timeline, 0, "step");
    for (const Column *column = first; column < end; column++) {
        text_format(timeline->text, "%*s", (int)column->width, column->heading);
        width += column->width;
        ends_fatally = is_fatal(timeline, column->step);
    }
    text_append_char(timeline->text, '\n');
    VEC_FOR_EACH (row, &timeline->rows) {
        if (timeline->indent && (row == timeline->rows.items || row[-1].is_input != row->is_input))
            text_append(timeline->text, row->is_input ? "inputs\n" : "outputs\n");
        write_name(timeline, timeline->indent, row->name);
        for (const Column *column = first; column < end; column++)
            write_cell(timeline, row, column);
        text_append_char(timeline->text, '\n');
    }
    if (ends_fatally)
        text_format(timeline->text, "%*s" FATAL_MARK "\n", (int)width - 1, "");
}

static bool shows_an_atom(const Timeline *timeline) {
    VEC_FOR_EACH (row, &timeline->rows)
        if (!row->signal)
            return true;
    return false;
}

static void write_footnotes(const Timeline *timeline) {
    uint32_t length = timeline->trace->length;
    if (timeline->trace->is_doomed)
        text_format(timeline->text, "(" FATAL_MARK " step %u leaves no way out)\n", length);
    if (timeline->idle_atoms)
        text_format(timeline->text, "(no %satom ever holds)\n",
                    shows_an_atom(timeline) ? "other " : "");
    if (timeline->idle_variables)
        text_format(timeline->text, "(%u variable%s plainest value)\n", timeline->idle_variables,
                    timeline->idle_variables == 1 ? " not shown keeps its"
                                                  : "s not shown keep their");
    if (timeline->loop_start == length - 1)
        text_format(timeline->text, "(step %u repeats for ever)\n", length);
    else if (timeline->loop_start != NO_INDEX)
        text_format(timeline->text, "(steps %u to %u repeat for ever)\n", timeline->loop_start + 1,
                    length);
}

static void write_table(Timeline *timeline) {
    measure_names(timeline);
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

// The activity, with the attributes that it has there.
static void describe_event(const Timeline *timeline, uint32_t step, Text *event) {
    const char *activity = "(another activity)";
    VEC_FOR_EACH (row, &timeline->rows)
        if (!row->signal && trace_holds(timeline->trace, step, row->atom))
            activity = row->name;
    text_append(event, activity);
    size_t bare = event->length;
    VEC_FOR_EACH (row, &timeline->rows)
        if (row->signal && signal_at(row->signal, step))
            text_format(event, "%s%s = %s", event->length == bare ? " {" : ", ", row->name,
                        signal_at(row->signal, step));
    text_append(event, event->length > bare ? "}" : "");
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
        describe_event(timeline, column->step, &item);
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
    Timeline timeline = {.trace = trace,
                         .loop_start = loop_start,
                         .width = width,
                         .rows = trace_rows(spec, trace),
                         .text = text};
    timeline.indent = timeline.rows.count && timeline.rows.items[0].is_input ? GROUP_INDENT : 0;
    bool as_sequence = !trace->is_doomed && rows_are_events(spec, &timeline.rows);
    prune_rows(&timeline, as_sequence);
    choose_columns(&timeline);
    if (as_sequence)
        write_sequence(&timeline);
    else
        write_table(&timeline);
    VEC_FREE(&timeline.rows);
    VEC_FREE(&timeline.columns);
}
