// What a timeline shows of a trace, whatever it is drawn with.
#pragma once

#include "core/lint/explain/rows.h"

#define FATAL_MARK "▲"

// One step, or a run of equal ones.
typedef struct {
    uint32_t step, count;
    char heading[24];
} ChartColumn;

typedef struct {
    const Trace *trace;
    uint32_t loop_start; // The steps from here repeat for ever; NO_INDEX for a finite trace.
    bool is_sequence;    // It is told as one activity after another, and not as a table.
    Rows rows;
    uint32_t idle_atoms, idle_variables; // Left out of the rows.
    Vec(ChartColumn) columns;
} Chart;

Chart chart_of(const Spec *spec, const Trace *trace, uint32_t loop_start);
void chart_free(Chart *chart);

// Of a variable's row.
const char *chart_value(const Row *row, uint32_t step);
// Whether this is the step that leaves no way out.
bool chart_is_fatal(const Chart *chart, uint32_t step);
// Appends a line for each thing that the cells of a table do not say.
void chart_write_footnotes(const Chart *chart, Text *text);
// Appends a column of a sequence: the activity, the attributes that it has there, and how often.
void chart_describe_event(const Chart *chart, const ChartColumn *column, Text *event);
