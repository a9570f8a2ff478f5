#include "core/lint/explain/chart.h"

#include <stdio.h>

enum {
    SHORTEST_FOLDED_RUN = 5, // Fewer equal steps get a column each.
    MOST_ROWS_UNPRUNED = 12, // With more, those in which nothing happens are left out.
};

static bool is_idle(const Chart *chart, const Row *row) {
    return row->signal ? row->signal->is_idle : !trace_mentions(chart->trace, row->atom);
}

static void prune_rows(Chart *chart) {
    uint32_t kept = 0;
    VEC_FOR_EACH (row, &chart->rows) {
        if (chart->rows.count > MOST_ROWS_UNPRUNED && is_idle(chart, row) &&
            !(row->signal && chart->is_sequence))
            ++*(row->signal ? &chart->idle_variables : &chart->idle_atoms);
        else
            chart->rows.items[kept++] = *row;
    }
    chart->rows.count = kept;
}

bool chart_is_fatal(const Chart *chart, uint32_t step) {
    return chart->trace->is_doomed && step == chart->trace->length - 1;
}

static bool repeats_previous_step(const Chart *chart, uint32_t step) {
    if (step == chart->trace->length || step == chart->loop_start || chart_is_fatal(chart, step))
        return false;
    return rows_repeat(&chart->rows, chart->trace, step);
}

static void add_column(Chart *chart, uint32_t step, uint32_t count) {
    ChartColumn column = {.step = step, .count = count};
    if (count == 1)
        snprintf(column.heading, sizeof column.heading, "%u", step + 1);
    else
        snprintf(column.heading, sizeof column.heading, "%u-%u", step + 1, step + count);
    VEC_PUSH(&chart->columns, column);
}

static void choose_columns(Chart *chart) {
    for (uint32_t step = 0; step < chart->trace->length;) {
        uint32_t count = 1;
        while (repeats_previous_step(chart, step + count))
            count++;
        if (count >= SHORTEST_FOLDED_RUN)
            add_column(chart, step, count);
        else
            for (uint32_t i = 0; i < count; i++)
                add_column(chart, step + i, 1);
        step += count;
    }
}

Chart chart_of(const Spec *spec, const Trace *trace, uint32_t loop_start) {
    Chart chart = {.trace = trace, .loop_start = loop_start, .rows = trace_rows(spec, trace)};
    chart.is_sequence = !trace->is_doomed && rows_are_events(spec, &chart.rows);
    prune_rows(&chart);
    choose_columns(&chart);
    return chart;
}

void chart_free(Chart *chart) {
    VEC_FREE(&chart->rows);
    VEC_FREE(&chart->columns);
}

const char *chart_value(const Row *row, uint32_t step) {
    const char *value = signal_at(row->signal, step);
    return value ? value : "-";
}

static bool shows_an_atom(const Chart *chart) {
    VEC_FOR_EACH (row, &chart->rows)
        if (!row->signal)
            return true;
    return false;
}

void chart_write_footnotes(const Chart *chart, Text *text) {
    uint32_t length = chart->trace->length;
    if (chart->trace->is_doomed)
        text_format(text, "(" FATAL_MARK " step %u leaves no way out)\n", length);
    if (chart->idle_atoms)
        text_format(text, "(no %satom ever holds)\n", shows_an_atom(chart) ? "other " : "");
    if (chart->idle_variables)
        text_format(text, "(%u variable%s plainest value)\n", chart->idle_variables,
                    chart->idle_variables == 1 ? " not shown keeps its" : "s not shown keep their");
    if (chart->loop_start == length - 1)
        text_format(text, "(step %u repeats for ever)\n", length);
    else if (chart->loop_start != NO_INDEX)
        text_format(text, "(steps %u to %u repeat for ever)\n", chart->loop_start + 1, length);
}

void chart_describe_event(const Chart *chart, const ChartColumn *column, Text *event) {
    uint32_t step = column->step;
    const char *activity = "(another activity)";
    VEC_FOR_EACH (row, &chart->rows)
        if (!row->signal && trace_holds(chart->trace, step, row->atom))
            activity = row->name;
    text_append(event, activity);
    size_t bare = event->length;
    VEC_FOR_EACH (row, &chart->rows)
        if (row->signal && signal_at(row->signal, step))
            text_format(event, "%s%s = %s", event->length == bare ? " {" : ", ", row->name,
                        signal_at(row->signal, step));
    text_append(event, event->length > bare ? "}" : "");
    if (column->count > 1)
        text_format(event, " (%u times)", column->count);
}
