#include "cli/output/html/diagram/diagram.h"

#include "cli/output/html/diagram/scene.h"
#include "cli/output/html/markup.h"

// Past the first three, nobody could follow the lines between boxes.
enum {
    MOST_BOXED_LINE_ENDS = 80,
    MOST_BOXED_ACTIVITIES = 50,
    MOST_BOXED_CONSTRAINTS = 150,
    MOST_RING_ACTIVITIES = 500,
    MOST_CONSTRAINTS_AT_A_GLANCE = 15,
    MOST_OTHERS_NAMED = 8,
    GRAPHVIZ_SECONDS = 3,
};

bool diagram_exists(const Spec *spec) {
    return spec_is_declare(spec) && spec->clauses.count;
}

void diagram_start_clock(Chapter *chapter) {
    budget_start(&chapter->layout_budget, GRAPHVIZ_SECONDS);
}

static bool fits_boxes(const Scene *scene) {
    return scene->line_ends <= MOST_BOXED_LINE_ENDS &&
           scene->activities.count <= MOST_BOXED_ACTIVITIES &&
           scene->constraints.count <= MOST_BOXED_CONSTRAINTS;
}

static Scene model_scene(const Chapter *chapter, bool with_idle) {
    IndexVec clauses = {0};
    for (uint32_t i = 0; i < chapter->spec->clauses.count; i++)
        if (with_idle || chapter->items.items[i].bearing != BEARING_IDLE)
            VEC_PUSH(&clauses, i);
    Scene scene = scene_of(chapter, &clauses, true);
    VEC_FREE(&clauses);
    return scene;
}

static void write_colour_key(const Scene *scene, Text *text) {
    static const char *const KEYS[BEARING_COUNT] = {
        [BEARING_PLAIN] = "",
        [BEARING_IDLE] = "Faint constraints add nothing. ",
        [BEARING_BLOCKING] =
            ("<span class=\"key blocking\">Bold amber</span> marks an activity that "
             "can never happen, and the constraints that cause it. "),
        [BEARING_CONFLICT] =
            "<span class=\"key conflict\">Bold red</span> marks what is in conflict. ",
    };
    bool occurs[BEARING_COUNT] = {0};
    VEC_FOR_EACH (constraint, &scene->constraints)
        occurs[constraint->item->bearing] = true;
    for (Bearing bearing = BEARING_COUNT; bearing-- > 0;)
        text_append(text, occurs[bearing] ? KEYS[bearing] : "");
}

static void write_notation_key(const Scene *scene, Text *text) {
    bool negative = false, negated = false, conditions = false;
    VEC_FOR_EACH (constraint, &scene->constraints) {
        negative |= constraint_is_negative(constraint);
        negated |= constraint->item->clause->expr->kind != EXPR_TEMPLATE;
        conditions |= constraint->item->clause->conditions != NULL;
    }
    text_append(text, "A box is an activity. A dot marks what sets a constraint off, and an arrow "
                      "points at the later activity. ");
    text_append(text, negative ? "A dashed line forbids. " : "");
    text_append(text, negated ? "A constraint after <code>!</code> must be broken. " : "");
    text_append(text, conditions ? "A star means that there are conditions. " : "");
    text_append(text, "Point at a constraint for its meaning. ");
}

// Leaves the caption open.
static void open_figure(const Scene *scene, Text *text) {
    ProgramResult result = PROGRAM_SUCCEEDED;
    text_append(text, "<figure class=\"diagram\"><div class=\"scroll\">");
    if (fits_boxes(scene))
        result = scene_draw_boxes(scene);
    else
        scene_draw_ring(scene);
    text_append(text, "</div>\n<figcaption class=\"aside\">");
    if (result == PROGRAM_FAILED || result == PROGRAM_TOO_SLOW)
        text_format(text, "Graphviz %s, so this was laid out without it. ",
                    result == PROGRAM_FAILED ? "failed" : "took too long");
}

static void write_omissions(const Scene *scene, Text *text) {
    uint32_t idle = scene->chapter->spec->clauses.count - scene->constraints.count;
    if (idle)
        text_format(text, "Constraints that add nothing (%u) are left out. ", idle);
    uint32_t count = scene->others.count, named = count > MOST_OTHERS_NAMED ? 0 : count;
    if (count)
        text_format(text, "Activities without %s are left out: ",
                    idle ? "other constraints" : "constraints");
    for (uint32_t i = 0; i < named; i++) {
        text_separate(text, i, named, "and");
        html_text(scene->others.items[i], text);
    }
    if (count > named)
        text_format(text, "%u in all", count);
    text_append(text, count ? "." : "");
}

static void write_overview(const Scene *scene, Text *text) {
    open_figure(scene, text);
    write_colour_key(scene, text);
    if (fits_boxes(scene))
        write_notation_key(scene, text);
    else
        text_format(text,
                    "There is too much to draw each of the %u constraints, so a line joins two "
                    "activities that have any between them. ",
                    scene->constraints.count);
    write_omissions(scene, text);
    text_append(text, "</figcaption></figure>\n");
}

static bool is_clearer(const Scene *essence, const Scene *whole) {
    return (whole->constraints.count > MOST_CONSTRAINTS_AT_A_GLANCE || !fits_boxes(whole)) &&
           essence->constraints.count && fits_boxes(essence);
}

void diagram_write_model(const Chapter *chapter) {
    if (!diagram_exists(chapter->spec))
        return;
    Text *text = chapter->text;
    text_format(text, "<h3 id=\"file%u-diagram\">Diagram</h3>\n", chapter->file->number);
    Scene whole = model_scene(chapter, true), essence = model_scene(chapter, false);
    if (whole.activities.count > MOST_RING_ACTIVITIES)
        text_format(text,
                    "<p class=\"aside\">There is no room for %u activities in one picture.</p>\n",
                    whole.activities.count);
    else
        write_overview(is_clearer(&essence, &whole) ? &essence : &whole, text);
    scene_free(&whole);
    scene_free(&essence);
}

// Whether the picture of the whole model is small, and marks nothing else as a conflict.
static bool is_plain_to_see(const Chapter *chapter, const Finding *finding) {
    uint32_t marked = 0;
    VEC_FOR_EACH (item, &chapter->items)
        marked += item->bearing == BEARING_CONFLICT;
    return marked == finding->core.count &&
           chapter->spec->clauses.count <= MOST_CONSTRAINTS_AT_A_GLANCE;
}

void diagram_write_conflict(const Chapter *chapter, const Finding *finding) {
    if (!diagram_exists(chapter->spec) || !is_conflict(finding) || finding->core.count < 2 ||
        is_plain_to_see(chapter, finding))
        return;
    Scene scene = scene_of(chapter, &finding->core, false);
    if (fits_boxes(&scene)) {
        open_figure(&scene, chapter->text);
        text_append(chapter->text, "This conflict alone. ");
        write_notation_key(&scene, chapter->text);
        text_append(chapter->text, "</figcaption></figure>\n");
    }
    scene_free(&scene);
}
