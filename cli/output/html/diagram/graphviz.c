// Graphviz is given numbered boxes and gives back coordinates, so no text of the user's goes to it
// and no markup comes from it. LTLF_LINT_DOT names the program to run instead of `dot`.
#include <math.h>
#include <stdlib.h>

#include "cli/output/html/diagram/graph.h"

#include "host/process.h"

static const double PIXELS_PER_INCH = 72, MOST_INCHES = 1e4;

static void write_dot(const Graph *graph, Text *text) {
    text_format(text,
                "digraph {\nnodesep=%.3f ranksep=%.3f\nnode [shape=box fixedsize=true "
                "label=\"\"]\nedge [dir=none]\n",
                GAP_ACROSS / PIXELS_PER_INCH, GAP_DOWN / PIXELS_PER_INCH);
    VEC_FOR_EACH (box, &graph->boxes)
        text_format(text, "%u [width=%.3f height=%.3f]\n", (uint32_t)(box - graph->boxes.items),
                    box->width / PIXELS_PER_INCH, box->height / PIXELS_PER_INCH);
    VEC_FOR_EACH (link, &graph->links)
        text_format(text, "%u -> %u\n", link->upper, link->lower);
    text_append(text, "}\n");
}

// Of the `plain` format: a line for the graph, for each node and for each edge.
typedef struct {
    Graph *graph;
    const char *at;
    uint32_t placed, routed;
    bool failed;
} Reader;

static double read_number(Reader *reader) {
    char *end;
    double number = strtod(reader->at, &end);
    reader->failed |= end == reader->at || !(fabs(number) < MOST_INCHES);
    reader->at = end;
    return reader->failed ? 0 : number;
}

static uint32_t read_count(Reader *reader) {
    return (uint32_t)fabs(read_number(reader));
}

// Its y axis points up.
static Point read_point(Reader *reader) {
    double x = read_number(reader), y = read_number(reader);
    return (Point){x * PIXELS_PER_INCH, reader->graph->height - y * PIXELS_PER_INCH};
}

static void read_size(Reader *reader) {
    read_number(reader); // The scale.
    reader->graph->width = read_number(reader) * PIXELS_PER_INCH;
    reader->graph->height = read_number(reader) * PIXELS_PER_INCH;
}

static void read_node(Reader *reader) {
    uint32_t box = read_count(reader);
    if (box < reader->graph->boxes.count) {
        reader->graph->boxes.items[box].centre = read_point(reader);
        reader->placed++;
    }
}

static void read_edge(Reader *reader) {
    uint32_t upper = read_count(reader), lower = read_count(reader), points = read_count(reader);
    VEC_FOR_EACH (link, &reader->graph->links)
        if (link->upper == upper && link->lower == lower && !link->curve.count && points > 1 &&
            points % 3 == 1) {
            for (uint32_t i = 0; i < points; i++)
                VEC_PUSH(&link->curve, read_point(reader));
            reader->routed++;
            return;
        }
}

static bool read_word(Reader *reader, const char *word) {
    bool matches = strncmp(reader->at, word, strlen(word)) == 0;
    reader->at += matches ? strlen(word) : 0;
    return matches;
}

static bool read_layout(Graph *graph, const char *plain) {
    Reader reader = {graph, .at = plain};
    while (*reader.at && !reader.failed) {
        if (read_word(&reader, "graph "))
            read_size(&reader);
        else if (read_word(&reader, "node "))
            read_node(&reader);
        else if (read_word(&reader, "edge "))
            read_edge(&reader);
        reader.at += strcspn(reader.at, "\n");
        read_word(&reader, "\n");
    }
    return !reader.failed && graph->width > 0 && reader.placed == graph->boxes.count &&
           reader.routed == graph->links.count;
}

ProgramResult graph_lay_out_by_graphviz(Graph *graph, const Budget *budget) {
    const char *chosen = process_variable("LTLF_LINT_DOT");
    if (chosen && !*chosen)
        return PROGRAM_MISSING;
    Text dot = {0}, plain = {0};
    write_dot(graph, &dot);
    const char *const words[] = {chosen ? chosen : "dot", "-Tplain", NULL};
    ProgramResult result = program_filter(words, &dot, budget, &plain);
    if (result == PROGRAM_SUCCEEDED && !read_layout(graph, text_string(&plain)))
        result = PROGRAM_FAILED;
    text_free(&dot);
    text_free(&plain);
    return chosen && result == PROGRAM_MISSING ? PROGRAM_FAILED : result;
}
