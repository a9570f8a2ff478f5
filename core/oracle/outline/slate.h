// The fates of all atoms in one layout, and what the constraints infer from them.
#pragma once

#include "core/oracle/constraints.h"
#include "core/oracle/outline/table.h"

// An atom's fates or a constraint's state, as they were before a change.
typedef struct {
    bool is_state;
    uint32_t subject, before;
    uint32_t cause; // The constraint that inferred the fates, or NO_INDEX.
} Change;

typedef struct {
    const Constraints *constraints;
    const Marks *activities;
    Tables tables;
    Vec(Monitor) monitors; // By constraint; the last is the goal's.
    Vec(uint8_t) states;   // Likewise.
    const bool *premises;
    IndexVec watched; // The constraints in force that have a table, and last the goal.

    Layout layout;
    uint32_t first; // The slots before this one are spelt out, and have moved the states.
    Fates occupied; // The steps that the goal gives to an activity, as NEVER for the others.
    IndexVec fates; // By atom.
    Vec(Change) trail;
    IndexVec queue;   // Atoms whose constraints must be revised.
    Vec(bool) queued; // By atom.
    uint32_t failed;  // The constraint that could not be met.
} Slate;

// All must outlive the slate.
void slate_init(Slate *slate, const Constraints *constraints, const Marks *activities);
void slate_free(Slate *slate);

// Turns to a question.
void slate_pose(Slate *slate, const bool *premises, Monitor goal);

static inline uint32_t slate_goal(const Slate *slate) {
    return slate->monitors.count - 1;
}

static inline bool slate_watches(const Slate *slate, uint32_t constraint) {
    return constraint < slate->monitors.count && slate->monitors.items[constraint].table &&
           constraint_in_force(slate->constraints, slate->premises, constraint);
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
