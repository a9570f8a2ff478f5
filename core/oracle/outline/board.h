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
} Board;

// All must outlive the board.
void board_init(Board *board, const Constraints *constraints, const Marks *activities);
void board_free(Board *board);

// Turns to a question.
void board_pose(Board *board, const bool *premises, Monitor goal);

static inline uint32_t board_goal(const Board *board) {
    return board->monitors.count - 1;
}

static inline bool board_watches(const Board *board, uint32_t constraint) {
    return constraint < board->monitors.count && board->monitors.items[constraint].table &&
           constraint_in_force(board->constraints, board->premises, constraint);
}

// Whether the constraint is content if none of its atoms occurs any more.
static inline bool board_is_at_rest(const Board *board, uint32_t constraint) {
    uint8_t state = board->states.items[constraint];
    return state % 2 && board->monitors.items[constraint].table->moves[state][0] == state;
}

// Changes can be undone, back to an earlier length of the trail.
void board_set_fates(Board *board, Atom atom, Fates fates, uint32_t cause);
// The atom has occurred in the slot. The caller revises its constraints.
void board_discharge(Board *board, Atom atom, uint32_t slot);
void board_set_state(Board *board, uint32_t constraint, uint8_t state);
void board_undo(Board *board, uint32_t length);

// The fates of the monitor's atoms in the slots that are left, as slots from 0.
void board_read_fates(const Board *board, const Monitor *monitor, Fates *fates);
// tables_revise for such fates.
bool board_infer(Board *board, uint32_t constraint, Fates *fates);

// Both are false if a constraint fails.
bool board_revise(Board *board, uint32_t constraint);
bool board_propagate(Board *board);
