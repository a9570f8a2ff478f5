#include "core/oracle/outline/board.h"

void board_init(Board *board, const Constraints *constraints, const Marks *activities) {
    *board = (Board){.constraints = constraints, .activities = activities};
    tables_init(&board->tables, constraints->store, activities);
    VEC_FOR_EACH (formula, &constraints->formulas) {
        Monitor monitor = tables_monitor(&board->tables, *formula);
        VEC_PUSH(&board->monitors, monitor);
        VEC_PUSH(&board->states, monitor.table ? monitor.table->start : 0);
    }
    VEC_PUSH(&board->monitors, (Monitor){0});
    VEC_PUSH(&board->states, 0);
    VEC_EXTEND_TO(&board->fates, atom_count(constraints->store));
}

void board_free(Board *board) {
    tables_free(&board->tables);
    VEC_FREE(&board->monitors);
    VEC_FREE(&board->states);
    VEC_FREE(&board->watched);
    VEC_FREE(&board->fates);
    VEC_FREE(&board->trail);
    VEC_FREE(&board->queue);
    VEC_FREE(&board->queued);
}

void board_pose(Board *board, const bool *premises, Monitor goal) {
    board->premises = premises;
    VEC_LAST(&board->monitors) = goal;
    VEC_LAST(&board->states) = goal.table->start;
    board->watched.count = 0;
    for (uint32_t constraint = 0; constraint < board->monitors.count; constraint++)
        if (board_watches(board, constraint))
            VEC_PUSH(&board->watched, constraint);
}

void board_set_fates(Board *board, Atom atom, Fates fates, uint32_t cause) {
    if (fates == board->fates.items[atom])
        return;
    VEC_PUSH(&board->trail, (Change){false, atom, board->fates.items[atom], cause});
    board->fates.items[atom] = fates;
    VEC_EXTEND_TO(&board->queued, board->fates.count);
    if (!board->queued.items[atom])
        VEC_PUSH(&board->queue, atom);
    board->queued.items[atom] = true;
}

void board_discharge(Board *board, Atom atom, uint32_t slot) {
    VEC_PUSH(&board->trail, (Change){false, atom, board->fates.items[atom], NO_INDEX});
    board->fates.items[atom] &= ~(1u << slot);
}

void board_set_state(Board *board, uint32_t constraint, uint8_t state) {
    if (state != board->states.items[constraint])
        VEC_PUSH(&board->trail,
                 (Change){true, constraint, board->states.items[constraint], NO_INDEX});
    board->states.items[constraint] = state;
}

void board_undo(Board *board, uint32_t length) {
    while (board->queue.count)
        board->queued.items[VEC_POP(&board->queue)] = false;
    while (board->trail.count > length) {
        Change change = VEC_POP(&board->trail);
        if (change.is_state)
            board->states.items[change.subject] = (uint8_t)change.before;
        else
            board->fates.items[change.subject] = change.before;
    }
}

// What the goal implies by occupying steps, which is nobody's inference.
static Fates excluded(const Board *board, Atom atom) {
    return board->occupied && marks_contain(board->activities, atom)
               ? board->occupied & ~(board->fates.items[atom] << NEVER)
               : 0;
}

bool board_infer(Board *board, uint32_t constraint, Fates *fates) {
    Layout left = {(uint16_t)(board->layout.gaps >> board->first),
                   (uint8_t)(board->layout.count - board->first)};
    return tables_revise(&board->tables, board->monitors.items[constraint].table,
                         board->states.items[constraint], left, fates);
}

void board_read_fates(const Board *board, const Monitor *monitor, Fates *fates) {
    Fates slots_left = ((1u << (board->layout.count - board->first)) - 1) * (1 + (1u << NEVER));
    for (uint32_t i = 0; i < monitor->table->atom_count; i++) {
        Atom atom = monitor->atoms[i];
        fates[i] = (board->fates.items[atom] | excluded(board, atom)) >> board->first & slots_left;
    }
}

bool board_revise(Board *board, uint32_t constraint) {
    const Monitor *monitor = &board->monitors.items[constraint];
    Fates before[TABLE_ATOMS], after[TABLE_ATOMS] = {0};
    board_read_fates(board, monitor, before);
    for (uint32_t i = 0; i < monitor->table->atom_count; i++)
        after[i] = before[i];
    if (!board_infer(board, constraint, after)) {
        board->failed = constraint;
        return false;
    }
    for (uint32_t i = 0; i < monitor->table->atom_count; i++)
        if (after[i] != before[i])
            board_set_fates(board, monitor->atoms[i],
                            board->fates.items[monitor->atoms[i]] | (after[i] & ~before[i])
                                                                        << board->first,
                            constraint);
    return true;
}

// Breadth first, so that a failure has a short explanation.
bool board_propagate(Board *board) {
    for (uint32_t next = 0; next < board->queue.count; next++) {
        Atom atom = board->queue.items[next];
        board->queued.items[atom] = false;
        VEC_FOR_EACH (constraint, &board->constraints->mentions.items[atom])
            if (*constraint < board_goal(board) && board_watches(board, *constraint) &&
                !board_revise(board, *constraint))
                return false;
        if (!board_revise(board, board_goal(board)))
            return false;
    }
    board->queue.count = 0;
    return true;
}
