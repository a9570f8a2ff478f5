// Where the boxes of a scene go. A constraint on one activity is a tag in its box. Any other is a
// small box of its own, with a link to each of its activities, which also serves for a choice of
// several.
#pragma once

#include "cli/output/html/diagram/graph.h"
#include "cli/output/html/diagram/scene.h"

enum { MOST_NAME_LINES = 6, LINE_HEIGHT = 16, PADDING = 10 };

typedef struct {
    const Scene *scene;
    Graph graph; // Its links are in the order of the constraints and their ends.
    IndexVec activity_boxes, constraint_boxes; // The second has 0 for a tag.
    double top;
    ProgramResult graphviz;
} Plan;

Plan plan_of(const Scene *scene);
void plan_free(Plan *plan);

// What the boxes are measured by.
bool constraint_is_tag_of(const Constraint *constraint, uint32_t activity);
void constraint_write_label(const Constraint *constraint, Text *label);
// The bytes of a name that go on its first line, which ends after a blank where it can.
size_t name_line_length(const char *name);
