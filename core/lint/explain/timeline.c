#include "core/lint/explain/timeline.h"

#include "core/base/display.h"
#include "core/lint/explain/chart.h"

enum {
    WIDEST_ALIGNED_NAME = 48,
    COLUMN_GAP = 2,
    GROUP_INDENT = 2, // Of the names under `inputs` and `outputs`.
};

typedef struct {
    Chart chart;
    uint32_t width;
    IndexVec column_widths;      // Each with the gap before it.
    uint32_t indent, name_width; // The second includes the first.
    Text *text;
} Timeline;

static void measure_names(Timeline *timeline) {
    timeline->name_width = strlen(timeline->indent ? "outputs" : "step");
    VEC_FOR_EACH (row, &timeline->chart.rows) {
        uint32_t width = timeline->indent + display_string(row->name, NULL);
        if (width > timeline->name_width && width <= WIDEST_ALIGNED_NAME)
            timeline->name_width = width;
    }
}

static void measure_columns(Timeline *timeline) {
    VEC_RESERVE(&timeline->column_widths, timeline->chart.columns.count);
    VEC_FOR_EACH (column, &timeline->chart.columns) {
        uint32_t widest = strlen(column->heading);
        VEC_FOR_EACH (row, &timeline->chart.rows) {
            uint32_t width = row->signal ? display_string(chart_value(row, column->step), NULL) : 0;
            widest = width > widest ? width : widest;
        }
        VEC_PUSH(&timeline->column_widths, COLUMN_GAP + widest);
    }
}

static uint32_t width_of(const Timeline *timeline, const ChartColumn *column) {
    return timeline->column_widths.items[column - timeline->chart.columns.items];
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

static void write_cell(const Timeline *timeline, const Row *row, const ChartColumn *column) {
    if (row->signal) {
        const char *value = chart_value(row, column->step);
        text_repeat(timeline->text, " ", width_of(timeline, column) - display_string(value, NULL));
        display_string(value, timeline->text);
        return;
    }
    uint32_t marks = column->count == 1 ? 1 : width_of(timeline, column) - COLUMN_GAP;
    text_repeat(timeline->text, " ", width_of(timeline, column) - marks);
    text_repeat(timeline->text,
                trace_holds(timeline->chart.trace, column->step, row->atom) ? "●" : "·", marks);
}

static void write_block(const Timeline *timeline, const ChartColumn *first,
                        const ChartColumn *end) {
    uint32_t width = timeline->name_width;
    bool ends_fatally = false;
    write_name(timeline, 0, "step");
    for (const ChartColumn *column = first; column < end; column++) {
        text_format(timeline->text, "%*s", (int)width_of(timeline, column), column->heading);
        width += width_of(timeline, column);
        ends_fatally = chart_is_fatal(&timeline->chart, column->step);
    }
    text_append_char(timeline->text, '\n');
    VEC_FOR_EACH (row, &timeline->chart.rows) {
        if (timeline->indent &&
            (row == timeline->chart.rows.items || row[-1].is_input != row->is_input))
            text_append(timeline->text, row->is_input ? "inputs\n" : "outputs\n");
        write_name(timeline, timeline->indent, row->name);
        for (const ChartColumn *column = first; column < end; column++)
            write_cell(timeline, row, column);
        text_append_char(timeline->text, '\n');
    }
    if (ends_fatally)
        text_format(timeline->text, "%*s" FATAL_MARK "\n", (int)width - 1, "");
}

static void write_table(Timeline *timeline) {
    measure_names(timeline);
    measure_columns(timeline);
    const ChartColumn *first = timeline->chart.columns.items;
    uint32_t used = timeline->name_width;
    VEC_FOR_EACH (column, &timeline->chart.columns) {
        if (column > first && used + width_of(timeline, column) > timeline->width) {
            write_block(timeline, first, column);
            text_append_char(timeline->text, '\n');
            first = column;
            used = timeline->name_width;
        }
        used += width_of(timeline, column);
    }
    write_block(timeline, first, timeline->chart.columns.items + timeline->chart.columns.count);
    chart_write_footnotes(&timeline->chart, timeline->text);
}

static void write_sequence(const Timeline *timeline) {
    Text item = {0};
    uint32_t used = 0;
    VEC_FOR_EACH (column, &timeline->chart.columns) {
        text_truncate(&item, 0);
        if (column->step == timeline->chart.loop_start)
            text_append(&item, used ? "then, for ever: " : "for ever: ");
        else if (used)
            text_append(&item, "→ ");
        chart_describe_event(&timeline->chart, column, &item);
        bool fits = used + 1 + display_string(item.bytes, NULL) <= timeline->width;
        bool same_line = used && fits && column->step != timeline->chart.loop_start;
        if (used)
            text_append_char(timeline->text, same_line ? ' ' : '\n');
        used = (same_line ? used + 1 : 0) + display_string(item.bytes, timeline->text);
    }
    text_append_char(timeline->text, '\n');
    text_free(&item);
}

void timeline_render(const Spec *spec, const Trace *trace, uint32_t loop_start, uint32_t width,
                     Text *text) {
    Timeline timeline = {chart_of(spec, trace, loop_start), width, .text = text};
    const Rows *rows = &timeline.chart.rows;
    timeline.indent = rows->count && rows->items[0].is_input ? GROUP_INDENT : 0;
    if (timeline.chart.is_sequence)
        write_sequence(&timeline);
    else
        write_table(&timeline);
    VEC_FREE(&timeline.column_widths);
    chart_free(&timeline.chart);
}
