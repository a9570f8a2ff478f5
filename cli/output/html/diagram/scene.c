#include "cli/output/html/diagram/scene.h"

#include "core/model/template_call.h"

static const double SMALLEST_SCALE = 0.7; // Below it, text is too small, so the picture scrolls.

static Constraint constraint_of(const Item *item) {
    const Expr *call = clause_template(item->clause);
    Constraint constraint = {.item = item};
    for (uint32_t argument = 0; argument < call->count; argument++)
        for (uint32_t i = 0; i < activity_count(call->operands[argument]); i++)
            VEC_PUSH(&constraint.ends,
                     ((Contact){activity_at(call->operands[argument], i)->symbol, argument}));
    return constraint;
}

// Until here the ends have been symbols.
static void gather_activities(Scene *scene, bool with_dead) {
    const Spec *spec = scene->chapter->spec;
    IndexVec numbers = {0}, dead = {0};
    VEC_FOR_EACH (finding, &scene->chapter->file->report->findings)
        if (finding->rule == RULE_DEAD_ACTIVITY)
            VEC_PUSH(&dead, finding->span.start);
    VEC_EXTEND_TO(&numbers, spec->symbols.count);
    VEC_FOR_EACH (constraint, &scene->constraints)
        VEC_FOR_EACH (end, &constraint->ends)
            numbers.items[end->activity] = 1;
    for (uint32_t i = 0; i < spec->symbols.count; i++) {
        const Symbol *symbol = &spec->symbols.items[i];
        bool is_dead = indices_search(&dead, symbol->span.start);
        if (numbers.items[i] || (with_dead && is_dead)) {
            numbers.items[i] = scene->activities.count;
            VEC_PUSH(&scene->activities, ((Activity){symbol->name, .is_dead = is_dead}));
        } else if (symbol->kind == SYMBOL_ACTIVITY) {
            VEC_PUSH(&scene->others, symbol->name);
        }
    }
    VEC_FOR_EACH (constraint, &scene->constraints)
        VEC_FOR_EACH (end, &constraint->ends)
            end->activity = numbers.items[end->activity];
    VEC_FREE(&numbers);
    VEC_FREE(&dead);
}

Scene scene_of(const Chapter *chapter, const IndexVec *clauses, bool with_dead) {
    Scene scene = {.chapter = chapter};
    VEC_FOR_EACH (clause, clauses)
        VEC_PUSH(&scene.constraints, constraint_of(&chapter->items.items[*clause]));
    gather_activities(&scene, with_dead);
    VEC_FOR_EACH (activity, &scene.activities)
        activity->bearing = activity->is_dead ? BEARING_BLOCKING : BEARING_PLAIN;
    VEC_FOR_EACH (constraint, &scene.constraints) {
        scene.line_ends += constraint->ends.count > 1 ? constraint->ends.count : 0;
        VEC_FOR_EACH (end, &constraint->ends)
            if (constraint->item->bearing == BEARING_CONFLICT)
                scene.activities.items[end->activity].bearing = BEARING_CONFLICT;
    }
    return scene;
}

void scene_free(Scene *scene) {
    VEC_FOR_EACH (constraint, &scene->constraints)
        VEC_FREE(&constraint->ends);
    VEC_FREE(&scene->constraints);
    VEC_FREE(&scene->activities);
    VEC_FREE(&scene->others);
}

static Demand demand_of(const Constraint *constraint) {
    return template_demand(clause_template(constraint->item->clause)->called);
}

bool constraint_is_ordered(const Constraint *constraint) {
    return demand_of(constraint) > DEMAND_ANYWHERE && demand_of(constraint) != DEMAND_NONE_ANYWHERE;
}

bool constraint_is_negative(const Constraint *constraint) {
    return demand_of(constraint) >= DEMAND_NONE_ANYWHERE;
}

// Adds to each activity's count the arrows that reach it from those that are not yet placed. What
// starts a trace goes before all else.
static void count_arrows(const Constraint *constraint, const bool *placed, int *waiting) {
    if (constraint_is_negative(constraint))
        return;
    bool is_pending = false;
    VEC_FOR_EACH (end, &constraint->ends) {
        if (demand_of(constraint) == DEMAND_FIRST)
            waiting[end->activity] = INT32_MIN;
        else if (end->argument == 0)
            is_pending |= !placed[end->activity];
        else if (end->activity != constraint->ends.items[0].activity)
            waiting[end->activity] += is_pending && constraint_is_ordered(constraint);
    }
}

IndexVec scene_flow(const Scene *scene) {
    uint32_t count = scene->activities.count;
    bool *placed = allocate_zeroed(count, sizeof *placed);
    int *waiting = allocate_zeroed(count, sizeof *waiting);
    IndexVec flow = {0};
    while (flow.count < count) {
        memset(waiting, 0, count * sizeof *waiting);
        VEC_FOR_EACH (constraint, &scene->constraints)
            count_arrows(constraint, placed, waiting);
        uint32_t next = 0;
        for (uint32_t i = 1; i < count; i++)
            if (placed[next] || (!placed[i] && waiting[i] < waiting[next]))
                next = i;
        placed[next] = true;
        VEC_PUSH(&flow, next);
    }
    free(placed);
    free(waiting);
    return flow;
}

void svg_open(const char *kind, double left, double top, double width, double height, Text *text) {
    text_format(text,
                "<svg class=\"%s\" viewBox=\"%.0f %.0f %.0f %.0f\" width=\"%.0f\" height=\"%.0f\" "
                "style=\"min-width: %.0fpx\">\n",
                kind, left, top, width, height, width, height, width * SMALLEST_SCALE);
}
