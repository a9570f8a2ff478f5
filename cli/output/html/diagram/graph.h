// Boxes and the links between them, to be laid out from top to bottom. Lengths are in pixels.
#pragma once

#include "core/base/budget.h"
#include "core/base/vec.h"
#include "host/program.h"

enum { GAP_ACROSS = 16, GAP_DOWN = 30 }; // Between boxes.

typedef struct {
    double x, y;
} Point;

typedef struct {
    double width, height;
    Point centre;
} Box;

typedef struct {
    uint32_t upper, lower; // Boxes. The first has the smaller number, so there are no cycles.
    Vec(Point) curve;      // Its start on the upper box, then three points for each cubic Bézier.
} Link;

typedef struct {
    Vec(Box) boxes;
    Vec(Link) links;
    double width, height;
} Graph;

// Both fill in the centres, the curves and the size. The first may fail, and the second can then
// follow it.
ProgramResult graph_lay_out_by_graphviz(Graph *graph, const Budget *budget);
void graph_lay_out_in_layers(Graph *graph);
