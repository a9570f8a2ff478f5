// A constraint on one activity is a tag in its box. Any other is a small box of its own, with a
// link to each of its activities, which also serves for a choice of several.
#include <math.h>

#include "cli/output/html/diagram/graph.h"
#include "cli/output/html/diagram/scene.h"
#include "cli/output/html/item.h"
#include "cli/output/html/markup.h"
#include "core/base/display.h"
#include "core/formats/export/to_decl.h"
#include "core/model/template_call.h"

enum { NAME_COLUMNS = 26, MOST_NAME_LINES = 6, SHELF_WIDTH = 480 };
enum {
    LINE_HEIGHT = 16,
    BASELINE = 12,
    PADDING = 10,
    MARGIN = 8,
    DOT_RADIUS = 4,
    ARROW_LENGTH = 10
};

// Of one column, in the style sheet's two sizes of fixed-width text.
static const double NAME_COLUMN = 7.9, LABEL_COLUMN = 6.7;

typedef struct {
    const Scene *scene;
    Graph graph;
    IndexVec activity_boxes, constraint_boxes; // The second has nothing for a tag.
    Text *text;
} Drawing;

static bool is_tag_of(const Constraint *constraint, uint32_t activity) {
    return constraint->ends.count == 1 && constraint->ends.items[0].activity == activity;
}

static void spell_label(const Constraint *constraint, Text *label) {
    decl_write_template(constraint->item->clause, label);
    text_append(label, constraint->item->clause->conditions ? " *" : "");
}

static double label_width(const Constraint *constraint) {
    Text label = {0};
    spell_label(constraint, &label);
    double width = label.length * LABEL_COLUMN;
    text_free(&label);
    return width;
}

// The bytes of a name that go on its first line, which ends after a blank where it can.
static size_t line_length(const char *name) {
    size_t length = 0, after_blank = 0, rest = strlen(name);
    for (uint32_t columns = 0; length < rest;) {
        Glyph glyph = display_glyph(name + length, rest - length, NULL);
        columns += glyph.columns;
        if (columns > NAME_COLUMNS)
            return after_blank ? after_blank : length;
        length += glyph.bytes;
        after_blank = strchr(" _-", name[length - 1]) ? length : after_blank;
    }
    return length;
}

static Box measure_activity(const Scene *scene, uint32_t activity) {
    const char *name = scene->activities.items[activity].name;
    double width = 0;
    uint32_t lines = 0;
    for (; *name && lines < MOST_NAME_LINES; lines++, name += line_length(name))
        width = fmax(width, display_bytes(name, line_length(name), NULL) * NAME_COLUMN);
    VEC_FOR_EACH (constraint, &scene->constraints)
        if (is_tag_of(constraint, activity)) {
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

static void add_activity(Drawing *drawing, uint32_t activity) {
    drawing->activity_boxes.items[activity] = drawing->graph.boxes.count;
    VEC_PUSH(&drawing->graph.boxes, measure_activity(drawing->scene, activity));
}

// A constraint's box follows that of the first of its activities, so it never has number 0.
static void add_boxes(Drawing *drawing) {
    const Scene *scene = drawing->scene;
    Graph *graph = &drawing->graph;
    VEC_EXTEND_TO(&drawing->activity_boxes, scene->activities.count);
    VEC_EXTEND_TO(&drawing->constraint_boxes, scene->constraints.count);
    IndexVec flow = scene_flow(scene);
    VEC_FOR_EACH (activity, &flow) {
        if (is_linked(scene, *activity))
            add_activity(drawing, *activity);
        for (uint32_t i = 0; i < scene->constraints.count; i++) {
            const Constraint *constraint = &scene->constraints.items[i];
            if (constraint->ends.count == 1 || drawing->constraint_boxes.items[i] ||
                !touches(constraint, *activity))
                continue;
            drawing->constraint_boxes.items[i] = graph->boxes.count;
            VEC_PUSH(&graph->boxes,
                     ((Box){label_width(constraint) + PADDING, LINE_HEIGHT + 2, {0, 0}}));
        }
    }
    VEC_FREE(&flow);
}

// In the order of the constraints and their ends.
static void add_links(Drawing *drawing) {
    for (uint32_t i = 0; i < drawing->scene->constraints.count; i++) {
        uint32_t own = drawing->constraint_boxes.items[i];
        VEC_FOR_EACH (end, &drawing->scene->constraints.items[i].ends) {
            uint32_t other = drawing->activity_boxes.items[end->activity];
            if (own)
                VEC_PUSH(&drawing->graph.links, ((Link){.upper = own < other ? own : other,
                                                        .lower = own < other ? other : own}));
        }
    }
}

// Puts the activities without links in rows above the others, which a layout would make one long
// row of. Returns the top of the picture.
static double shelve_unlinked(Drawing *drawing) {
    Graph *graph = &drawing->graph;
    double room = fmax(graph->width, SHELF_WIDTH), top = 0, bottom = 0, left = room;
    for (uint32_t i = 0; i < drawing->scene->activities.count; i++) {
        if (is_linked(drawing->scene, i))
            continue;
        add_activity(drawing, i);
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

static void draw_rectangle(const Box *box, const char *kind, Text *text) {
    text_format(
        text, "<rect class=\"%s\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"6\"/>",
        kind, box->centre.x - box->width / 2, box->centre.y - box->height / 2, box->width,
        box->height);
}

// Opens a link to its row, with its meaning as a tooltip.
static void open_constraint(const Drawing *drawing, const Constraint *constraint) {
    Text *text = drawing->text, words = {0};
    text_format(text, "<a class=\"%s%s\" href=\"#", bearing_name(constraint->item->bearing),
                constraint_is_negative(constraint) ? " negative" : "");
    chapter_name_item(drawing->scene->chapter, constraint->item);
    text_append(text, "\"><title>");
    item_describe(drawing->scene->chapter, constraint->item, &words);
    html_text(text_string(&words), text);
    text_append(text, "</title>");
    text_free(&words);
}

static void close_constraint(const Constraint *constraint, double x, double top, Text *text) {
    text_format(text, "<text x=\"%.1f\" y=\"%.1f\">", x, top + BASELINE);
    spell_label(constraint, text);
    text_append(text, "</text></a>\n");
}

static void draw_activity(const Drawing *drawing, uint32_t index) {
    const Activity *activity = &drawing->scene->activities.items[index];
    const Box *box = &drawing->graph.boxes.items[drawing->activity_boxes.items[index]];
    Text *text = drawing->text;
    text_format(text, "<g class=\"activity %s%s\"><title>", bearing_name(activity->bearing),
                activity->is_dead ? " dead" : "");
    html_text(activity->name, text);
    text_format(text, "%s</title>", activity->is_dead ? " can never happen" : "");
    draw_rectangle(box, "box", text);
    double top = box->centre.y - box->height / 2 + PADDING;
    const char *name = activity->name;
    for (uint32_t line = 1; *name && line <= MOST_NAME_LINES; line++) {
        size_t length = line_length(name);
        text_format(text, "<text class=\"name\" x=\"%.1f\" y=\"%.1f\">", box->centre.x,
                    top + BASELINE);
        html_bytes(name, length, text);
        name += length;
        text_format(text, "%s</text>", *name && line == MOST_NAME_LINES ? "…" : "");
        top += LINE_HEIGHT;
    }
    VEC_FOR_EACH (constraint, &drawing->scene->constraints)
        if (is_tag_of(constraint, index)) {
            open_constraint(drawing, constraint);
            close_constraint(constraint, box->centre.x, top, text);
            top += LINE_HEIGHT;
        }
    text_append(text, "</g>\n");
}

static void draw_curve(const Link *link, Text *text) {
    text_append(text, "<path d=\"");
    for (uint32_t i = 0; i < link->curve.count; i++)
        text_format(text, "%s%.1f %.1f",
                    i == 0   ? "M"
                    : i == 1 ? "C"
                             : " ",
                    link->curve.items[i].x, link->curve.items[i].y);
    text_append(text, "\"/>");
}

// The first point of the curve that is at least `distance` from one of its ends, or the other end.
static Point point_near_end(const Link *link, bool at_start, double distance) {
    enum { SAMPLES = 32 }; // Of each Bézier.
    uint32_t last = link->curve.count - 1;
    Point tip = link->curve.items[at_start ? 0 : last], point = tip;
    for (uint32_t i = 0;
         i < last / 3 * SAMPLES && hypot(point.x - tip.x, point.y - tip.y) < distance; i++) {
        double t = (i % SAMPLES + 1.0) / SAMPLES, u = 1 - t;
        double weights[] = {u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t};
        point = (Point){0, 0};
        for (uint32_t j = 0; j < COUNT_OF(weights); j++) {
            uint32_t along = i / SAMPLES * 3 + j;
            Point control = link->curve.items[at_start ? along : last - along];
            point = (Point){point.x + weights[j] * control.x, point.y + weights[j] * control.y};
        }
    }
    return point;
}

// As Declare has them: a dot at what sets the constraint off, and an arrow at the later activity.
static void draw_marks(const Constraint *constraint, const Contact *end, const Link *link,
                       bool at_start, Text *text) {
    bool has_dot =
        template_activated_by(clause_template(constraint->item->clause)->called, end->argument);
    Point tip = link->curve.items[at_start ? 0 : link->curve.count - 1];
    if (has_dot) {
        Point centre = point_near_end(link, at_start, DOT_RADIUS - 1);
        text_format(text, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%d\"/>", centre.x, centre.y,
                    DOT_RADIUS);
        tip = point_near_end(link, at_start, 2 * DOT_RADIUS - 1);
    }
    if (end->argument == 1 && constraint_is_ordered(constraint)) {
        Point tail = point_near_end(link, at_start, ARROW_LENGTH + (has_dot ? 2 * DOT_RADIUS : 0));
        text_format(text,
                    "<polygon points=\"0,0 -%d,4.5 -%d,-4.5\" transform=\"translate(%.1f %.1f) "
                    "rotate(%.0f)\"/>",
                    ARROW_LENGTH, ARROW_LENGTH, tip.x, tip.y,
                    atan2(tip.y - tail.y, tip.x - tail.x) * 180 / M_PI);
    }
}

static void draw_relations(const Drawing *drawing, Bearing bearing) {
    const Link *links = drawing->graph.links.items;
    for (uint32_t i = 0; i < drawing->scene->constraints.count; i++) {
        const Constraint *constraint = &drawing->scene->constraints.items[i];
        uint32_t own = drawing->constraint_boxes.items[i];
        if (own && constraint->item->bearing == bearing) {
            open_constraint(drawing, constraint);
            for (uint32_t j = 0; j < constraint->ends.count; j++) {
                draw_curve(&links[j], drawing->text);
                draw_marks(constraint, &constraint->ends.items[j], &links[j], links[j].lower == own,
                           drawing->text);
            }
            const Box *box = &drawing->graph.boxes.items[own];
            draw_rectangle(box, "label", drawing->text);
            close_constraint(constraint, box->centre.x, box->centre.y - LINE_HEIGHT / 2.0,
                             drawing->text);
        }
        if (own)
            links += constraint->ends.count;
    }
}

ProgramResult scene_draw_boxes(const Scene *scene) {
    Drawing drawing = {scene, .text = scene->chapter->text};
    Graph *graph = &drawing.graph;
    add_boxes(&drawing);
    add_links(&drawing);
    ProgramResult result = graph->links.count
                               ? graph_lay_out_by_graphviz(graph, &scene->chapter->layout_budget)
                               : PROGRAM_MISSING;
    if (result != PROGRAM_SUCCEEDED)
        graph_lay_out_in_layers(graph);
    double top = shelve_unlinked(&drawing);
    svg_open(result == PROGRAM_SUCCEEDED ? "graphviz" : "layers", -MARGIN, top - MARGIN,
             graph->width + 2 * MARGIN, graph->height - top + 2 * MARGIN, drawing.text);
    for (uint32_t i = 0; i < scene->activities.count; i++)
        draw_activity(&drawing, i);
    for (Bearing bearing = 0; bearing < BEARING_COUNT; bearing++)
        draw_relations(&drawing, bearing);
    text_append(drawing.text, "</svg>");
    VEC_FOR_EACH (link, &graph->links)
        VEC_FREE(&link->curve);
    VEC_FREE(&graph->links);
    VEC_FREE(&graph->boxes);
    VEC_FREE(&drawing.activity_boxes);
    VEC_FREE(&drawing.constraint_boxes);
    return result;
}
