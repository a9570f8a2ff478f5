#include "core/oracle/outline/slate.h"

void slate_init(Slate *slate, const Constraints *constraints, const Marks *activities,
                Formula at_most_once) {
    *slate = (Slate){constraints, activities, .constraint_count = constraints->formulas.count};
    tables_init(&slate->tables, constraints->store, activities);
    VEC_FOR_EACH (formula, &constraints->formulas) {
        Monitor monitor = tables_monitor(&slate->tables, *formula);
        VEC_PUSH(&slate->monitors, monitor);
        VEC_PUSH(&slate->states, monitor.table ? monitor.table->start : 0);
    }
    const Table *single = tables_monitor(&slate->tables, at_most_once).table;
    for (Atom atom = 0; atom < atom_count(constraints->store); atom++) {
        VEC_PUSH(&slate->monitors, ((Monitor){single, {atom}}));
        VEC_PUSH(&slate->states, single->start);
    }
    VEC_PUSH(&slate->monitors, (Monitor){0});
    VEC_PUSH(&slate->states, 0);
    VEC_EXTEND_TO(&slate->fates, atom_count(constraints->store));
}

void slate_free(Slate *slate) {
    tables_free(&slate->tables);
    VEC_FREE(&slate->monitors);
    VEC_FREE(&slate->states);
    VEC_FREE(&slate->watched);
    marks_free(&slate->singles);
    VEC_FREE(&slate->fates);
    VEC_FREE(&slate->trail);
    VEC_FREE(&slate->queue);
    VEC_FREE(&slate->queued);
}

void slate_pose(Slate *slate, const bool *premises, Monitor goal) {
    slate->premises = premises;
    slate_set_goal(slate, goal);
    marks_clear(&slate->singles);
    slate->watched.count = 0;
    for (uint32_t constraint = 0; constraint < slate->constraint_count; constraint++)
        if (slate_watches_constraint(slate, constraint))
            VEC_PUSH(&slate->watched, constraint);
    slate->in_force = slate->watched.count;
    VEC_PUSH(&slate->watched, slate_goal(slate));
}

void slate_set_goal(Slate *slate, Monitor goal) {
    slate_undo(slate, 0);
    VEC_LAST(&slate->monitors) = goal;
    VEC_LAST(&slate->states) = goal.table->start;
}

// It never waits for anything, so it need not be among the `watched`.
void slate_watch_single(Slate *slate, Atom atom) {
    marks_add(&slate->singles, atom);
}

void slate_set_fates(Slate *slate, Atom atom, Fates fates, uint32_t cause) {
    if (fates == slate->fates.items[atom])
        return;
    VEC_PUSH(&slate->trail, (SlateChange){false, atom, slate->fates.items[atom], cause});
    slate->fates.items[atom] = fates;
    VEC_EXTEND_TO(&slate->queued, slate->fates.count);
    if (!slate->queued.items[atom])
        VEC_PUSH(&slate->queue, atom);
    slate->queued.items[atom] = true;
}

void slate_discharge(Slate *slate, Atom atom, uint32_t slot) {
    VEC_PUSH(&slate->trail, (SlateChange){false, atom, slate->fates.items[atom], NO_INDEX});
    slate->fates.items[atom] &= ~(1u << slot);
}

void slate_set_state(Slate *slate, uint32_t constraint, uint8_t state) {
    if (state != slate->states.items[constraint])
        VEC_PUSH(&slate->trail,
                 (SlateChange){true, constraint, slate->states.items[constraint], NO_INDEX});
    slate->states.items[constraint] = state;
}

void slate_undo(Slate *slate, uint32_t length) {
    while (slate->queue.count)
        slate->queued.items[VEC_POP(&slate->queue)] = false;
    while (slate->trail.count > length) {
        SlateChange change = VEC_POP(&slate->trail);
        if (change.is_state)
            slate->states.items[change.subject] = (uint8_t)change.before;
        else
            slate->fates.items[change.subject] = change.before;
    }
}

// What the goal implies by occupying steps, which is nobody's inference.
static Fates excluded(const Slate *slate, Atom atom) {
    return slate->occupied && marks_contain(slate->activities, atom)
               ? slate->occupied & ~(slate->fates.items[atom] << NEVER)
               : 0;
}

bool slate_infer(Slate *slate, uint32_t constraint, Fates *fates) {
    Layout left = {(uint16_t)(slate->layout.gaps >> slate->first),
                   (uint8_t)(slate->layout.count - slate->first)};
    return tables_revise(&slate->tables, slate->monitors.items[constraint].table,
                         slate->states.items[constraint], left, fates);
}

void slate_read_fates(const Slate *slate, const Monitor *monitor, Fates *fates) {
    Fates slots_left = ((1u << (slate->layout.count - slate->first)) - 1) * (1 + (1u << NEVER));
    for (uint32_t i = 0; i < monitor->table->atom_count; i++) {
        Atom atom = monitor->atoms[i];
        fates[i] = (slate->fates.items[atom] | excluded(slate, atom)) >> slate->first & slots_left;
    }
}

bool slate_revise(Slate *slate, uint32_t constraint) {
    const Monitor *monitor = &slate->monitors.items[constraint];
    Fates before[TABLE_ATOMS], after[TABLE_ATOMS] = {0};
    slate_read_fates(slate, monitor, before);
    for (uint32_t i = 0; i < monitor->table->atom_count; i++)
        after[i] = before[i];
    if (!slate_infer(slate, constraint, after)) {
        slate->failed = constraint;
        return false;
    }
    for (uint32_t i = 0; i < monitor->table->atom_count; i++)
        if (after[i] != before[i])
            slate_set_fates(slate, monitor->atoms[i],
                            slate->fates.items[monitor->atoms[i]] | (after[i] & ~before[i])
                                                                        << slate->first,
                            constraint);
    return true;
}

// Breadth first, so that a failure has a short explanation.
bool slate_propagate(Slate *slate) {
    for (uint32_t next = 0; next < slate->queue.count; next++) {
        Atom atom = slate->queue.items[next];
        slate->queued.items[atom] = false;
        VEC_FOR_EACH (constraint, &slate->constraints->mentions.items[atom])
            if (slate_watches_constraint(slate, *constraint) && !slate_revise(slate, *constraint))
                return false;
        if (marks_contain(&slate->singles, atom) && !slate_revise(slate, slate_single(slate, atom)))
            return false;
        if (!slate_revise(slate, slate_goal(slate)))
            return false;
    }
    slate->queue.count = 0;
    return true;
}
