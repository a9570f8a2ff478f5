#include "cli/output/html/diagram/plan.h"

#include <math.h>

#include "core/base/display.h"
#include "core/formats/export/to_decl.h"

enum { NAME_COLUMNS = 26, SHELF_WIDTH = 480 };

bool constraint_is_tag_of(const Constraint *constraint, uint32_t activity) {
    return constraint->ends.count == 1 && constraint->ends.items[0].activity == activity;
}

void constraint_write_label(const Constraint *constraint, Text *label) {
    decl_write_template(constraint->item->clause, label);
    text_append(label, constraint->item->clause->conditions ? " *" : "");
}

static double label_width(const Constraint *constraint) {
    Text label = {0};
    constraint_write_label(constraint, &label);
    double width = label.length * SMALL_COLUMN;
    text_free(&label);
    return width;
}

size_t name_line_length(const char *name) {
    size_t fitting = style_fit(name, strlen(name), NAME_COLUMNS);
    for (size_t length = fitting; name[fitting] && length > 0; length--)
        if (strchr(" _-", name[length - 1]))
            return length;
    return fitting;
}

static Box measure_activity(const Scene *scene, uint32_t activity) {
    const char *name = scene->activities.items[activity].name;
    double width = 0;
    uint32_t lines = 0;
    for (; *name && lines < MOST_NAME_LINES; lines++, name += name_line_length(name))
        width = fmax(width, display_bytes(name, name_line_length(name), NULL) * LARGE_COLUMN);
    VEC_FOR_EACH (constraint, &scene->constraints)
        if (constraint_is_tag_of(constraint, activity)) {
            width = fmax(width, label_width(constraint));
            lines++;
        }
    return (Box){fmax(width, 4 * PADDING) + 2 * PADDING, lines * LINE_HEIGHT + 2 * PADDING, {0, 0}};
}

static bool touches(const Constraint *constraint, uint32_t activity) {
    VEC_FOR_EACH (end, &constraint->ends)
        if (end->activity == activity)
            return true;
    return false;
}

static bool is_linked(const Scene *scene, uint32_t activity) {
    VEC_FOR_EACH (constraint, &scene->constraints)
        if (constraint->ends.count > 1 && touches(constraint, activity))
            return true;
    return false;
}

static void add_activity(Plan *plan, uint32_t activity) {
    plan->activity_boxes.items[activity] = plan->graph.boxes.count;
    VEC_PUSH(&plan->graph.boxes, measure_activity(plan->scene, activity));
}

// A constraint's box follows that of the first of its activities, so it never has number 0.
static void add_boxes(Plan *plan) {
    const Scene *scene = plan->scene;
    Graph *graph = &plan->graph;
    VEC_EXTEND_TO(&plan->activity_boxes, scene->activities.count);
    VEC_EXTEND_TO(&plan->constraint_boxes, scene->constraints.count);
    IndexVec flow = scene_flow(scene);
    VEC_FOR_EACH (activity, &flow) {
        if (is_linked(scene, *activity))
            add_activity(plan, *activity);
        for (uint32_t i = 0; i < scene->constraints.count; i++) {
            const Constraint *constraint = &scene->constraints.items[i];
            if (constraint->ends.count == 1 || plan->constraint_boxes.items[i] ||
                !touches(constraint, *activity))
                continue;
            plan->constraint_boxes.items[i] = graph->boxes.count;
            VEC_PUSH(&graph->boxes,
                     ((Box){label_width(constraint) + PADDING, LINE_HEIGHT + 2, {0, 0}}));
        }
    }
    VEC_FREE(&flow);
}

static void add_links(Plan *plan) {
    for (uint32_t i = 0; i < plan->scene->constraints.count; i++) {
        uint32_t own = plan->constraint_boxes.items[i];
        VEC_FOR_EACH (end, &plan->scene->constraints.items[i].ends) {
            uint32_t other = plan->activity_boxes.items[end->activity];
            if (own)
                VEC_PUSH(&plan->graph.links, ((Link){.upper = own < other ? own : other,
                                                     .lower = own < other ? other : own}));
        }
    }
}

// Puts the activities without links in rows above the others, which a layout would make one long
// row of. Returns the top of the picture.
static double shelve_unlinked(Plan *plan) {
    Graph *graph = &plan->graph;
    double room = fmax(graph->width, SHELF_WIDTH), top = 0, bottom = 0, left = room;
    for (uint32_t i = 0; i < plan->scene->activities.count; i++) {
        if (is_linked(plan->scene, i))
            continue;
        add_activity(plan, i);
        Box *box = &VEC_LAST(&graph->boxes);
        if (left + box->width > room) {
            left = 0;
            bottom = top - GAP_ACROSS;
        }
        box->centre = (Point){left + box->width / 2, bottom - box->height / 2};
        top = fmin(top, bottom - box->height);
        graph->width = fmax(graph->width, left + box->width);
        left += box->width + GAP_ACROSS;
    }
    return top;
}

Plan plan_of(const Scene *scene) {
    Plan plan = {scene, .graphviz = PROGRAM_MISSING};
    add_boxes(&plan);
    add_links(&plan);
    if (plan.graph.links.count)
        plan.graphviz = graph_lay_out_by_graphviz(&plan.graph, &scene->chapter->layout_budget);
    if (plan.graphviz != PROGRAM_SUCCEEDED)
        graph_lay_out_in_layers(&plan.graph);
    plan.top = shelve_unlinked(&plan);
    return plan;
}

void plan_free(Plan *plan) {
    VEC_FOR_EACH (link, &plan->graph.links)
        VEC_FREE(&link->curve);
    VEC_FREE(&plan->graph.links);
    VEC_FREE(&plan->graph.boxes);
    VEC_FREE(&plan->activity_boxes);
    VEC_FREE(&plan->constraint_boxes);
}
