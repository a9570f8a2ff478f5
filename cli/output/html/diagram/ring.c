// Draws a scene with its activities round a circle.
#include <math.h>

#include "cli/output/html/diagram/graph.h"
#include "cli/output/html/diagram/scene.h"
#include "cli/output/html/markup.h"
#include "core/base/display.h"

enum { SMALLEST_RADIUS = 200, ARC_PER_ACTIVITY = 13, NAME_GAP = 10, NAME_COLUMNS = 28 };

// The constraints between two activities.
typedef struct {
    uint32_t count;
    Bearing bearing; // What to draw them as.
} Pair;

typedef struct {
    const Scene *scene;
    double radius;
    Pair *pairs; // A square, by activity; only the part above its diagonal is used.
    Text *text;
} Ring;

// A pair is faint only if all of its constraints add nothing.
static uint32_t prominence(Bearing bearing) {
    return bearing == BEARING_IDLE ? 0 : bearing + 1;
}

static void add_pairs(Ring *ring, const Constraint *constraint) {
    VEC_FOR_EACH (one, &constraint->ends)
        VEC_FOR_EACH (other, &constraint->ends) {
            if (one->argument == other->argument || one->activity >= other->activity)
                continue;
            Pair *pair =
                &ring->pairs[one->activity * ring->scene->activities.count + other->activity];
            if (!pair->count++ || prominence(constraint->item->bearing) > prominence(pair->bearing))
                pair->bearing = constraint->item->bearing;
        }
}

// Clockwise from the top.
static double angle_of(const Ring *ring, uint32_t activity) {
    return 2 * PI * activity / ring->scene->activities.count - PI / 2;
}

static Point place_of(const Ring *ring, uint32_t activity) {
    double angle = angle_of(ring, activity);
    return (Point){ring->radius * cos(angle), ring->radius * sin(angle)};
}

// Bent towards the centre, the more the further apart its ends are.
static void draw_chord(const Ring *ring, uint32_t one, uint32_t other, const Pair *pair) {
    Point a = place_of(ring, one), b = place_of(ring, other);
    double bend = (1 - hypot(a.x - b.x, a.y - b.y) / (2.5 * ring->radius)) / 2;
    Text *text = ring->text;
    text_format(text, "<g class=\"%s\"><title>", bearing_name(pair->bearing));
    html_text(ring->scene->activities.items[one].name, text);
    text_append(text, " and ");
    html_text(ring->scene->activities.items[other].name, text);
    text_append(text, ": ");
    text_append_count(text, pair->count, "constraint");
    text_format(text, "</title><path d=\"M%.1f %.1fQ%.1f %.1f %.1f %.1f\"/></g>\n", a.x, a.y,
                (a.x + b.x) * bend, (a.y + b.y) * bend, b.x, b.y);
}

static void draw_chords(const Ring *ring, Bearing bearing) {
    uint32_t count = ring->scene->activities.count;
    for (uint32_t one = 0; one < count; one++)
        for (uint32_t other = one + 1; other < count; other++) {
            const Pair *pair = &ring->pairs[one * count + other];
            if (pair->count && pair->bearing == bearing)
                draw_chord(ring, one, other, pair);
        }
}

static void write_short_name(const char *name, Text *text) {
    size_t length = 0, whole = strlen(name);
    for (uint32_t columns = 0; length < whole && columns < NAME_COLUMNS;) {
        Glyph glyph = display_glyph(name + length, whole - length, NULL);
        length += glyph.bytes;
        columns += glyph.columns;
    }
    html_bytes(name, length, text);
    text_append(text, length < whole ? "…" : "");
}

// The name points away from the centre, and is never upside down.
static void draw_activity(const Ring *ring, uint32_t index) {
    const Activity *activity = &ring->scene->activities.items[index];
    Text *text = ring->text;
    double degrees = angle_of(ring, index) * 180 / PI;
    bool is_left = degrees > 90;
    double side = is_left ? -1 : 1;
    text_format(text, "<g class=\"activity %s\" transform=\"rotate(%.2f)\"><title>",
                bearing_name(activity->bearing), is_left ? degrees - 180 : degrees);
    html_text(activity->name, text);
    text_format(text, "</title><circle cx=\"%.1f\" r=\"4\"/><text class=\"%s\" x=\"%.1f\">",
                side * ring->radius, is_left ? "left" : "right", side * (ring->radius + NAME_GAP));
    write_short_name(activity->name, text);
    text_append(text, "</text></g>\n");
}

void scene_draw_ring(const Scene *scene) {
    uint32_t count = scene->activities.count;
    Ring ring = {scene, fmax(SMALLEST_RADIUS, count * ARC_PER_ACTIVITY / (2 * PI)),
                 allocate_zeroed((size_t)count * count, sizeof(Pair)), scene->chapter->text};
    VEC_FOR_EACH (constraint, &scene->constraints)
        add_pairs(&ring, constraint);
    double columns = 0;
    VEC_FOR_EACH (activity, &scene->activities)
        columns = fmax(columns, fmin(display_string(activity->name, NULL), NAME_COLUMNS + 2));
    double reach = ring.radius + 2 * NAME_GAP + columns * SMALL_COLUMN;
    svg_open("ring", -reach, -reach, 2 * reach, 2 * reach, ring.text);
    static const Bearing BACK_TO_FRONT[] = {BEARING_IDLE, BEARING_PLAIN, BEARING_BLOCKING,
                                            BEARING_CONFLICT};
    for (size_t i = 0; i < COUNT_OF(BACK_TO_FRONT); i++)
        draw_chords(&ring, BACK_TO_FRONT[i]);
    for (uint32_t i = 0; i < count; i++)
        draw_activity(&ring, i);
    text_append(ring.text, "</svg>");
    free(ring.pairs);
}
