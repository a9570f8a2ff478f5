#include "core/oracle/outline/filling.h"

#include "core/base/order.h"
#include "core/base/sort.h"

enum { LONGEST_TRACE = 3000, MOST_SETBACKS = 12, MOST_REPEATS = 4, MOST_IDLE_STEPS = 2 };

void filling_free(Filling *filling) {
    VEC_FREE(&filling->placements);
    VEC_FREE(&filling->restless);
    VEC_FREE(&filling->order);
    VEC_FREE(&filling->objectors);
    marks_free(&filling->moved);
    VEC_FREE(&filling->letter);
}

// All that a choice may change.
typedef struct {
    uint32_t trail, first, placements, length;
    uint32_t restless_from, restless_end; // The list for the next step.
    uint32_t idle_steps;                  // In a row.
} Moment;

static Moment now(const Filling *filling, uint32_t restless_from, uint32_t idle_steps) {
    return (Moment){filling->slate->trail.count,
                    filling->slate->first,
                    filling->placements.count,
                    filling->length,
                    restless_from,
                    filling->restless.count,
                    idle_steps};
}

static bool return_to(Filling *filling, Moment moment) {
    slate_undo(filling->slate, moment.trail);
    filling->slate->first = moment.first;
    filling->placements.count = moment.placements;
    filling->length = moment.length;
    filling->restless.count = moment.restless_end;
    return false;
}

static bool is_owed(const Slate *slate, Atom atom) {
    return atom != NO_INDEX && slate->fates.items[atom] >> slate->first & 1;
}

// A constraint at rest, none of whose atoms is still to come, has nothing to say.
static bool is_done(const Slate *slate, uint32_t constraint) {
    const Monitor *monitor = &slate->monitors.items[constraint];
    Fates fates = 0;
    for (uint32_t i = 0; i < monitor->table->atom_count; i++)
        fates |= slate->fates.items[monitor->atoms[i]];
    return (uint16_t)fates >> slate->first == 0 && slate_is_at_rest(slate, constraint);
}

static bool move(Filling *filling, uint32_t constraint) {
    Slate *slate = filling->slate;
    if (!slate_watches(slate, constraint) || !marks_add(&filling->moved, constraint))
        return true;
    const Monitor *monitor = &slate->monitors.items[constraint];
    uint32_t letter = 0;
    for (uint32_t i = 0; i < monitor->table->atom_count; i++)
        letter |= (uint32_t)indices_contain(&filling->letter, monitor->atoms[i]) << i;
    uint8_t state = monitor->table->moves[slate->states.items[constraint]][letter];
    slate_set_state(slate, constraint, state);
    if (monitor->table->moves[state][0] != state)
        VEC_PUSH(&filling->restless, constraint);
    slate->failed = constraint;
    if (state == 0 || is_done(slate, constraint))
        return state != 0;
    return slate_revise(slate, constraint) && !is_owed(slate, filling->finishing);
}

// Adds `letter` as a step. Its own constraints go first, as they are the likeliest to object.
static bool add_step(Filling *filling, Moment moment) {
    Slate *slate = filling->slate;
    marks_clear(&filling->moved);
    VEC_FOR_EACH (atom, &filling->letter) {
        VEC_PUSH(&filling->placements, (Placement){filling->length, *atom});
        slate_discharge(slate, *atom, moment.first);
    }
    filling->length++;
    if (!move(filling, slate_goal(slate)))
        return false;
    VEC_FOR_EACH (atom, &filling->letter) {
        if (!move(filling, slate_single(slate, *atom)))
            return false;
        VEC_FOR_EACH (constraint, &slate->constraints->mentions.items[*atom])
            if (*constraint < slate->constraint_count && !move(filling, *constraint))
                return false;
    }
    for (uint32_t i = moment.restless_from; i < moment.restless_end; i++)
        if (!move(filling, filling->restless.items[i]))
            return false;
    return true;
}

// The fates were settled, so only those that are waiting for something can mind the end of a slot.
static bool revise_waiting(Slate *slate) {
    VEC_FOR_EACH (constraint, &slate->watched)
        if (!slate_is_at_rest(slate, *constraint) && !slate_revise(slate, *constraint))
            return false;
    return slate_propagate(slate);
}

static bool fill(Filling *filling, Moment moment);

// Goes on after a choice, or takes it back.
static bool pursue(Filling *filling, bool is_tenable, Moment before, uint32_t restless_from) {
    if (is_tenable) {
        bool idled =
            filling->length > before.length && filling->placements.count == before.placements;
        if (fill(filling, now(filling, restless_from, idled ? before.idle_steps + 1 : 0)))
            return true;
        filling->setbacks_left -= filling->setbacks_left > 0;
    }
    return return_to(filling, before);
}

// `atom` may be NO_INDEX.
static bool try_in_gap(Filling *filling, Moment moment, Atom atom, bool for_good) {
    if (filling->needs_activity && !marks_contain(filling->slate->activities, atom))
        return false;
    filling->letter.count = 0;
    if (atom != NO_INDEX)
        VEC_PUSH(&filling->letter, atom);
    filling->finishing = for_good ? atom : NO_INDEX;
    bool is_tenable = add_step(filling, moment) && slate_propagate(filling->slate) &&
                      !is_owed(filling->slate, filling->finishing);
    if (for_good)
        filling->objectors.items[atom] = filling->slate->failed;
    return pursue(filling, is_tenable, moment, moment.restless_end);
}

// After the slot has failed for want of something: has one of that constraint's atoms occur in it.
static bool try_to_help(Filling *filling, Moment moment, uint32_t constraint) {
    Slate *slate = filling->slate;
    Monitor monitor = slate->monitors.items[constraint];
    Fates occurs = 1u << moment.first;
    for (uint32_t i = 0; i < monitor.table->atom_count && filling->setbacks_left; i++) {
        Fates fates = slate->fates.items[monitor.atoms[i]];
        if (fates & (occurs | occurs << NEVER))
            continue;
        slate_set_fates(slate, monitor.atoms[i], fates | occurs, NO_INDEX);
        if (pursue(filling, slate_propagate(slate), moment, moment.restless_from))
            return true;
    }
    return false;
}

// Ends a gap that is owed nothing, or makes a step of the atoms that must hold there.
static bool leave_slot(Filling *filling, Moment moment, bool is_gap) {
    Slate *slate = filling->slate;
    slate->first++;
    filling->finishing = NO_INDEX;
    bool is_tenable = (is_gap || add_step(filling, moment)) && revise_waiting(slate);
    uint32_t failed = slate->failed;
    if (pursue(filling, is_tenable, moment, is_gap ? moment.restless_from : moment.restless_end))
        return true;
    return !is_tenable && try_to_help(filling, moment, failed);
}

static bool fill_step(Filling *filling, Moment moment) {
    const Slate *slate = filling->slate;
    uint32_t activities = 0;
    filling->letter.count = 0;
    for (Atom atom = 0; atom < slate->fates.count; atom++) {
        if (slate->fates.items[atom] >> moment.first & 1) {
            VEC_PUSH(&filling->letter, atom);
            activities += marks_contain(slate->activities, atom);
        }
    }
    return activities <= 1 && activities >= filling->needs_activity &&
           leave_slot(filling, moment, false);
}

// No atom can go next, as each waits for another. Following that leads to one in a circle.
static Atom find_knot(const Filling *filling, Atom atom) {
    const Slate *slate = filling->slate;
    for (uint32_t left = filling->order.count; left > 0; left--) {
        const Monitor *objector = &slate->monitors.items[filling->objectors.items[atom]];
        Atom awaited = atom;
        for (uint32_t i = 0; objector->table && i < objector->table->atom_count; i++)
            if (objector->atoms[i] != atom && is_owed(slate, objector->atoms[i]))
                awaited = objector->atoms[i];
        if (awaited == atom)
            break;
        atom = awaited;
    }
    return atom;
}

static bool try_repeating(Filling *filling, Moment moment, Atom atom) {
    uint32_t times = 0;
    VEC_FOR_EACH (placement, &filling->placements)
        times += placement->atom == atom;
    return times < MOST_REPEATS && try_in_gap(filling, moment, atom, false);
}

// Best is an atom that is then no longer owed. An empty step may clear the way for one.
static bool fill_gap(Filling *filling, Moment moment) {
    Atom owed = NO_INDEX;
    VEC_FOR_EACH (next, &filling->order) {
        if (!is_owed(filling->slate, next->atom))
            continue;
        owed = next->atom;
        if (filling->setbacks_left && try_in_gap(filling, moment, next->atom, true))
            return true;
    }
    if (owed == NO_INDEX && filling->setbacks_left && leave_slot(filling, moment, true))
        return true;
    if (filling->setbacks_left && moment.idle_steps < MOST_IDLE_STEPS &&
        moment.restless_from < moment.restless_end && try_in_gap(filling, moment, NO_INDEX, false))
        return true;
    if (owed != NO_INDEX && filling->knot == NO_INDEX && filling->setbacks_left)
        filling->knot = find_knot(filling, owed);
    for (uint32_t i = 0; i < filling->order.count && filling->setbacks_left; i++) {
        Atom atom = filling->order.items[(i + moment.length) % filling->order.count].atom;
        if (is_owed(filling->slate, atom) && try_repeating(filling, moment, atom))
            return true;
    }
    return false;
}

static bool fill(Filling *filling, Moment moment) {
    Layout layout = filling->slate->layout;
    if (moment.first == layout.count)
        return moment.length > 0;
    if (moment.length > 2 * filling->slate->fates.count + MOST_SLOTS ||
        moment.length > LONGEST_TRACE)
        filling->setbacks_left = 0;
    if (!filling->setbacks_left)
        return false;
    return layout.gaps >> moment.first & 1 ? fill_gap(filling, moment) : fill_step(filling, moment);
}

static int compare_by_step(const void *left, const void *right) {
    const Placement *a = left, *b = right;
    return a->step != b->step ? ORDER_OF(a->step, b->step) : ORDER_OF(a->atom, b->atom);
}

static int compare_by_atom(const void *left, const void *right) {
    const Placement *a = left, *b = right;
    return a->atom != b->atom ? ORDER_OF(a->atom, b->atom) : compare_by_step(a, b);
}

// The next trace will most likely have its atoms in much the same order.
static void remember_order(Filling *filling) {
    if (!filling->order.count)
        return;
    IndexVec steps = {0}; // By atom, plus one.
    VEC_EXTEND_TO(&steps, filling->order.count);
    VEC_FOR_EACH (placement, &filling->placements)
        steps.items[placement->atom] = placement->step + 1;
    VEC_FOR_EACH (next, &filling->order)
        next->step = steps.items[next->atom] ? steps.items[next->atom] - 1 : next->step;
    VEC_SORT(&filling->order, compare_by_step);
    VEC_FREE(&steps);
}

bool filling_find(Filling *filling, const IndexVec *restless) {
    while (filling->order.count < filling->slate->fates.count)
        VEC_PUSH(&filling->order, (Placement){0, filling->order.count});
    VEC_ASSIGN(&filling->restless, restless);
    filling->placements.count = filling->length = 0;
    filling->setbacks_left = MOST_SETBACKS;
    filling->knot = NO_INDEX;
    VEC_EXTEND_TO(&filling->objectors, filling->order.count);
    if (!fill(filling, now(filling, 0, 0)))
        return false;
    remember_order(filling);
    return true;
}

void filling_draw(Filling *filling, const Sketch *backdrop, Sketch *sketch) {
    sketch_clear(sketch, filling->length);
    // A placement beyond the end gives the atom a row, which hides the backdrop's.
    VEC_FOR_EACH (row, &backdrop->rows)
        VEC_PUSH(&filling->placements, (Placement){filling->length, row->atom});
    VEC_SORT(&filling->placements, compare_by_atom);
    VEC_FOR_EACH (placement, &filling->placements) {
        if (sketch->rows.count == 0 || VEC_LAST(&sketch->rows).atom != placement->atom)
            sketch_add_row(sketch, placement->atom, false);
        if (placement->step < filling->length)
            sketch_put(sketch, placement->step, true);
        if (placement->step + 1 < filling->length)
            sketch_put(sketch, placement->step + 1, false);
    }
    sketch_finish(sketch, backdrop);
}
