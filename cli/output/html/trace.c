#include "cli/output/html/markup.h"
#include "cli/output/html/sections.h"
#include "core/lint/explain/chart.h"

static const char *column_class(const Chart *chart, const ChartColumn *column) {
    if (chart_is_fatal(chart, column->step))
        return " fatal";
    return column->step == chart->loop_start ? " loop" : "";
}

static void write_cell(const Chart *chart, const Row *row, const ChartColumn *column, Text *text) {
    bool holds = !row->signal && trace_holds(chart->trace, column->step, row->atom);
    text_format(text, "<td class=\"%s%s\">",
                row->signal ? "value"
                : holds     ? "on"
                            : "off",
                column_class(chart, column));
    html_text(row->signal ? chart_value(row, column->step) : holds ? "●" : "·", text);
    text_append(text, "</td>");
}

static void write_row(const Chart *chart, const Row *row, Text *text) {
    const Row *first = chart->rows.items;
    if (first->is_input && (row == first || row[-1].is_input != row->is_input))
        text_format(text, "<tr class=\"side\"><th>%s</th></tr>\n",
                    row->is_input ? "inputs" : "outputs");
    text_append(text, "<tr><th scope=\"row\">");
    html_text(row->name, text);
    text_append(text, "</th>");
    VEC_FOR_EACH (column, &chart->columns)
        write_cell(chart, row, column, text);
    text_append(text, "</tr>\n");
}

static void write_table(const Chart *chart, Text *text) {
    text_append(
        text,
        "<div class=\"scroll\"><table class=\"timeline\">\n<tr class=\"steps\"><th>step</th>");
    VEC_FOR_EACH (column, &chart->columns)
        text_format(text, "<th class=\"step%s\">%s%s</th>", column_class(chart, column),
                    chart_is_fatal(chart, column->step) ? FATAL_MARK " " : "", column->heading);
    text_append(text, "</tr>\n");
    VEC_FOR_EACH (row, &chart->rows)
        write_row(chart, row, text);
    text_append(text, "</table></div>\n<p class=\"aside\">");
    chart_write_footnotes(chart, text);
    text_append(text, "</p>\n");
}

static void write_sequence(const Chart *chart, Text *text) {
    Text event = {0};
    text_append(text, "<ol class=\"events\">");
    VEC_FOR_EACH (column, &chart->columns) {
        text_truncate(&event, 0);
        chart_describe_event(chart, column, &event);
        text_format(text, "<li>%s<span>", column->step == chart->loop_start ? "for ever: " : "");
        html_text(text_string(&event), text);
        text_append(text, "</span></li>");
    }
    text_append(text, "</ol>\n");
    text_free(&event);
}

void trace_figure_write(const Chapter *chapter, const Finding *finding) {
    if (!finding->trace)
        return;
    Text *text = chapter->text;
    Chart chart = chart_of(chapter->spec, finding->trace, finding->loop_start);
    text_append(text, "<h5>Trace</h5>\n<figure class=\"trace\"><figcaption>");
    html_sentence(trace_caption(finding), text);
    text_append(text, "</figcaption>\n");
    (chart.is_sequence ? write_sequence : write_table)(&chart, text);
    text_append(text, "</figure>\n");
    chart_free(&chart);
}
