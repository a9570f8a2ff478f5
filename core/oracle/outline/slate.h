// The fates of all atoms in one layout, and what the constraints infer from them.
#pragma once

#include "core/oracle/constraints.h"
#include "core/oracle/outline/table.h"

// An atom's fates or a constraint's state, as they were before a change.
typedef struct {
    bool is_state;
    uint32_t subject, before;
    uint32_t cause; // The constraint that inferred the fates, or NO_INDEX.
} SlateChange;

typedef struct {
    const Constraints *constraints;
    const Marks *activities;
    Tables tables;
    uint32_t constraint_count;
    // By constraint; then one for each atom, which says that it is single; the last is the goal's.
    Vec(Monitor) monitors;
    Vec(uint8_t) states; // Likewise.
    const bool *premises;
    IndexVec watched;  // The constraints in force that have a table, and last the goal.
    uint32_t in_force; // How many those are.
    Marks singles;     // The atoms that this question knows to occur at most once.

    Layout layout;
    uint32_t first; // The slots before this one are spelt out, and have moved the states.
    Fates occupied; // The steps that the goal gives to an activity, as NEVER for the others.
    IndexVec fates; // By atom.
    Vec(SlateChange) trail;
    IndexVec queue;   // Atoms whose constraints must be revised.
    Vec(bool) queued; // By atom.
    uint32_t failed;  // The constraint that could not be met.
} Slate;

// Both must outlive the slate. The formula says of any one atom that it occurs at most once.
void slate_init(Slate *slate, const Constraints *constraints, const Marks *activities,
                Formula at_most_once);
void slate_free(Slate *slate);

// Turns to a question.
void slate_pose(Slate *slate, const bool *premises, Monitor goal);
// To another goal, with the same premises and singles.
void slate_set_goal(Slate *slate, Monitor goal);
// Until the next question. The premises imply it.
void slate_watch_single(Slate *slate, Atom atom);

static inline uint32_t slate_goal(const Slate *slate) {
    return slate->monitors.count - 1;
}

static inline uint32_t slate_single(const Slate *slate, Atom atom) {
    return slate->constraint_count + atom;
}

// For the numbers of `constraints`, which may have grown since the slate was made.
static inline bool slate_watches_constraint(const Slate *slate, uint32_t constraint) {
    return constraint < slate->constraint_count && slate->monitors.items[constraint].table &&
           constraint_in_force(slate->constraints, slate->premises, constraint);
}

static inline bool slate_watches(const Slate *slate, uint32_t monitor) {
    if (monitor < slate->constraint_count)
        return slate_watches_constraint(slate, monitor);
    return monitor == slate_goal(slate) ||
           marks_contain(&slate->singles, monitor - slate->constraint_count);
}

// Whether the constraint is content if none of its atoms occurs any more.
static inline bool slate_is_at_rest(const Slate *slate, uint32_t constraint) {
    uint8_t state = slate->states.items[constraint];
    return state % 2 && slate->monitors.items[constraint].table->moves[state][0] == state;
}

// Changes can be undone, back to an earlier length of the trail.
void slate_set_fates(Slate *slate, Atom atom, Fates fates, uint32_t cause);
// The atom has occurred in the slot. The caller revises its constraints.
void slate_discharge(Slate *slate, Atom atom, uint32_t slot);
void slate_set_state(Slate *slate, uint32_t constraint, uint8_t state);
void slate_undo(Slate *slate, uint32_t length);

// The fates of the monitor's atoms in the slots that are left, as slots from 0.
void slate_read_fates(const Slate *slate, const Monitor *monitor, Fates *fates);
// tables_revise for such fates.
bool slate_infer(Slate *slate, uint32_t constraint, Fates *fates);

// Both are false if a constraint fails.
bool slate_revise(Slate *slate, uint32_t constraint);
bool slate_propagate(Slate *slate);
