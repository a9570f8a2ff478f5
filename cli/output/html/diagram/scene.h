// What one picture of a Declare model shows, and the two ways to draw it as SVG.
#pragma once

#include "cli/output/html/chapter.h"
#include "host/program.h"

// The width of one column, in the style sheet's two sizes of fixed-width text.
static const double LARGE_COLUMN = 7.9, SMALL_COLUMN = 6.7;
static const double PI = 3.14159265358979323846; // M_PI is not standard C.

typedef struct {
    const char *name;
    Bearing bearing; // The gravest of its constraints, if that is a conflict.
    bool is_dead;
} Activity;

// Where a constraint touches an activity.
typedef struct {
    uint32_t activity; // Into the scene's.
    uint32_t argument;
} Contact;

typedef struct {
    const Item *item;
    Vec(Contact) ends; // By argument. One that is a choice of activities has several.
} Constraint;

typedef struct {
    const Chapter *chapter;
    Vec(Activity) activities; // In the order of declaration.
    Vec(Constraint) constraints;
    Vec(const char *) others; // The model's activities that it does not have.
    uint32_t line_ends;       // Of all constraints that have more than one.
} Scene;

// Has the activities of these clauses; `with_dead`, also all that can never happen.
Scene scene_of(const Chapter *chapter, const IndexVec *clauses, bool with_dead);
void scene_free(Scene *scene);
// The caller frees the activities, in an order that most arrows follow.
IndexVec scene_flow(const Scene *scene);

bool constraint_is_ordered(const Constraint *constraint); // It speaks of before and after.
bool constraint_is_negative(const Constraint *constraint);

// Opens an `svg` element, which may shrink somewhat to fit the page.
void svg_open(const char *kind, double left, double top, double width, double height, Text *text);
// Activities as boxes, and each constraint with its name. Says what became of Graphviz.
ProgramResult scene_draw_boxes(const Scene *scene);
// For too many of those: the activities round a circle, and one line for each related pair.
void scene_draw_ring(const Scene *scene);
