// Draws a plan.
#include <math.h>

#include "cli/output/html/diagram/plan.h"
#include "cli/output/html/item.h"
#include "cli/output/html/markup.h"
#include "core/model/template_call.h"

enum { BASELINE = 12, MARGIN = 8, DOT_RADIUS = 4, ARROW_LENGTH = 10 };

static void draw_rectangle(const Box *box, const char *kind, Text *text) {
    text_format(
        text, "<rect class=\"%s\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"6\"/>",
        kind, box->centre.x - box->width / 2, box->centre.y - box->height / 2, box->width,
        box->height);
}

// Opens a link to its row, with its meaning as a tooltip.
static void open_constraint(const Plan *plan, const Constraint *constraint, Text *text) {
    Text words = {0};
    text_format(text, "<a class=\"%s%s\" href=\"#", bearing_name(constraint->item->bearing),
                constraint_is_negative(constraint) ? " negative" : "");
    chapter_name_item(plan->scene->chapter, constraint->item);
    text_append(text, "\"><title>");
    item_describe(plan->scene->chapter, constraint->item, &words);
    html_text(text_string(&words), text);
    text_append(text, "</title>");
    text_free(&words);
}

static void close_constraint(const Constraint *constraint, double x, double top, Text *text) {
    text_format(text, "<text x=\"%.1f\" y=\"%.1f\">", x, top + BASELINE);
    constraint_write_label(constraint, text);
    text_append(text, "</text></a>\n");
}

static void draw_activity(const Plan *plan, uint32_t index, Text *text) {
    const Activity *activity = &plan->scene->activities.items[index];
    const Box *box = &plan->graph.boxes.items[plan->activity_boxes.items[index]];
    text_format(text, "<g class=\"activity %s%s\"><title>", bearing_name(activity->bearing),
                activity->is_dead ? " dead" : "");
    html_text(activity->name, text);
    text_format(text, "%s</title>", activity->is_dead ? " can never happen" : "");
    draw_rectangle(box, "box", text);
    double top = box->centre.y - box->height / 2 + PADDING;
    const char *name = activity->name;
    for (uint32_t line = 1; *name && line <= MOST_NAME_LINES; line++) {
        size_t length = name_line_length(name);
        text_format(text, "<text class=\"name\" x=\"%.1f\" y=\"%.1f\">", box->centre.x,
                    top + BASELINE);
        html_bytes(name, length, text);
        name += length;
        text_format(text, "%s</text>", *name && line == MOST_NAME_LINES ? "…" : "");
        top += LINE_HEIGHT;
    }
    VEC_FOR_EACH (constraint, &plan->scene->constraints)
        if (constraint_is_tag_of(constraint, index)) {
            open_constraint(plan, constraint, text);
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
                    atan2(tip.y - tail.y, tip.x - tail.x) * 180 / PI);
    }
}

static void draw_relations(const Plan *plan, Bearing bearing, Text *text) {
    const Link *links = plan->graph.links.items;
    for (uint32_t i = 0; i < plan->scene->constraints.count; i++) {
        const Constraint *constraint = &plan->scene->constraints.items[i];
        uint32_t own = plan->constraint_boxes.items[i];
        if (own && constraint->item->bearing == bearing) {
            open_constraint(plan, constraint, text);
            for (uint32_t j = 0; j < constraint->ends.count; j++) {
                draw_curve(&links[j], text);
                draw_marks(constraint, &constraint->ends.items[j], &links[j], links[j].lower == own,
                           text);
            }
            const Box *box = &plan->graph.boxes.items[own];
            draw_rectangle(box, "label", text);
            close_constraint(constraint, box->centre.x, box->centre.y - LINE_HEIGHT / 2.0, text);
        }
        if (own)
            links += constraint->ends.count;
    }
}

ProgramResult scene_draw_boxes(const Scene *scene) {
    Text *text = scene->chapter->text;
    Plan plan = plan_of(scene);
    ProgramResult graphviz = plan.graphviz;
    svg_open(graphviz == PROGRAM_SUCCEEDED ? "graphviz" : "layers", -MARGIN, plan.top - MARGIN,
             plan.graph.width + 2 * MARGIN, plan.graph.height - plan.top + 2 * MARGIN, text);
    for (uint32_t i = 0; i < scene->activities.count; i++)
        draw_activity(&plan, i, text);
    for (Bearing bearing = 0; bearing < BEARING_COUNT; bearing++)
        draw_relations(&plan, bearing, text);
    text_append(text, "</svg>");
    plan_free(&plan);
    return graphviz;
}
