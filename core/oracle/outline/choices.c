#include "core/oracle/outline/choices.h"

enum { MOST_FAILURES = 60, DEEPEST = 2000 };

typedef struct {
    Board *board;
    IndexVec *core;
    IndexVec needed; // By atom: the fates that the failures so far rest on.
    uint32_t failures, depth;
    uint32_t next; // Among the watched constraints, the one to look at first.
} Chooser;

// The constraint infers `wanted` about the atom; with no atom, it fails.
typedef struct {
    uint32_t constraint;
    Atom atom;
    Fates wanted;
} Inference;

static bool follows(Board *board, Inference inference, const Fates *given) {
    const Monitor *monitor = &board->monitors.items[inference.constraint];
    Fates fates[TABLE_ATOMS];
    memcpy(fates, given, sizeof fates);
    if (!board_infer(board, inference.constraint, fates))
        return true;
    for (uint32_t i = 0; i < monitor->table->atom_count; i++)
        if (monitor->atoms[i] == inference.atom)
            return (inference.wanted & ~fates[i]) == 0;
    return false;
}

// Marks as needed those of the present fates without which the inference would not follow.
static void blame(Chooser *chooser, Inference inference) {
    Board *board = chooser->board;
    const Monitor *monitor = &board->monitors.items[inference.constraint];
    Fates given[TABLE_ATOMS] = {0};
    board_read_fates(board, monitor, given);
    VEC_PUSH(chooser->core, inference.constraint);
    for (uint32_t i = 0; i < monitor->table->atom_count; i++) {
        Fates *needed = &chooser->needed.items[monitor->atoms[i]];
        for (Fates left = board->fates.items[monitor->atoms[i]] & ~*needed; left;
             left &= left - 1) {
            Fates fate = left & -left;
            given[i] ^= fate;
            if (!follows(board, inference, given)) {
                given[i] ^= fate;
                *needed |= fate;
            }
        }
    }
}

// Undoes changes, and passes the blame for each needed one on to its grounds. True if a choice was
// among the needed.
static bool retrace(Chooser *chooser, uint32_t length) {
    Board *board = chooser->board;
    bool rests_on_choice = false;
    while (board->trail.count > length) {
        Change change = VEC_LAST(&board->trail);
        Fates *needed = &chooser->needed.items[change.subject];
        Fates wanted = board->fates.items[change.subject] & ~change.before & *needed;
        *needed &= ~wanted;
        board_undo(board, board->trail.count - 1);
        if (wanted && change.cause == NO_INDEX)
            rests_on_choice = true;
        else if (wanted)
            blame(chooser, (Inference){change.cause, change.subject, wanted});
    }
    return rests_on_choice;
}

typedef struct {
    Atom atom;
    Fates occurs; // One slot's bit.
} Choice;

// An open fate of a constraint that fails if nothing else occurs. It is 0 if there is none.
static Choice wish_of(Board *board, uint32_t constraint) {
    const Monitor *monitor = &board->monitors.items[constraint];
    Fates known[TABLE_ATOMS] = {0}, closed[TABLE_ATOMS] = {0};
    Fates slots = (1u << board->layout.count) - 1;
    Fates occurring_somewhere = 0;
    board_read_fates(board, monitor, known);
    for (uint32_t i = 0; i < monitor->table->atom_count; i++) {
        closed[i] = known[i] | (slots & ~known[i]) << NEVER;
        occurring_somewhere |= known[i] & slots;
    }
    if ((!occurring_somewhere && board_is_at_rest(board, constraint)) ||
        board_infer(board, constraint, closed))
        return (Choice){0};
    // Best is one that is enough by itself, and in a gap, where it is in nothing's way.
    Choice best = {0};
    uint32_t best_rank = 0;
    for (uint32_t i = 0; i < monitor->table->atom_count; i++) {
        for (Fates open = slots & ~(known[i] | known[i] >> NEVER); open; open &= open - 1) {
            Fates occurs = open & -open, trial[TABLE_ATOMS] = {0};
            for (uint32_t j = 0; j < monitor->table->atom_count; j++) {
                Fates occurring = known[j] | (j == i ? occurs : 0);
                trial[j] = occurring | (slots & ~occurring) << NEVER;
            }
            uint32_t rank = 1 + 2 * board_infer(board, constraint, trial) +
                            ((occurs & board->layout.gaps) != 0);
            if (rank > best_rank) {
                best = (Choice){monitor->atoms[i], occurs};
                best_rank = rank;
            }
        }
    }
    return best;
}

static Choice next_choice(Chooser *chooser) {
    Board *board = chooser->board;
    for (uint32_t i = 0; i < board->watched.count; i++) {
        Choice choice = wish_of(board, board->watched.items[chooser->next]);
        if (choice.occurs)
            return choice;
        chooser->next = chooser->next + 1 < board->watched.count ? chooser->next + 1 : 0;
    }
    return (Choice){0};
}

static Answer settle(Chooser *chooser);

static Answer try_fate(Chooser *chooser, Atom atom, Fates fate) {
    Board *board = chooser->board;
    board_set_fates(board, atom, board->fates.items[atom] | fate, NO_INDEX);
    if (board_propagate(board))
        return settle(chooser);
    blame(chooser, (Inference){board->failed, NO_INDEX, 0});
    return ++chooser->failures > MOST_FAILURES ? ANSWER_UNKNOWN : ANSWER_UNSAT;
}

static Answer settle(Chooser *chooser) {
    Choice choice = next_choice(chooser);
    if (!choice.occurs || ++chooser->depth > DEEPEST)
        return choice.occurs ? ANSWER_UNKNOWN : ANSWER_SAT;
    uint32_t length = chooser->board->trail.count, next = chooser->next;
    Answer answer = try_fate(chooser, choice.atom, choice.occurs);
    if (answer != ANSWER_UNSAT || !retrace(chooser, length))
        return answer;
    chooser->next = next;
    answer = try_fate(chooser, choice.atom, choice.occurs << NEVER);
    if (answer == ANSWER_UNSAT)
        retrace(chooser, length);
    return answer;
}

static Chooser chooser_for(Board *board, IndexVec *core) {
    Chooser chooser = {.board = board, .core = core};
    VEC_EXTEND_TO(&chooser.needed, board->fates.count);
    return chooser;
}

Answer choices_settle(Board *board, IndexVec *core) {
    uint32_t count = core->count;
    Chooser chooser = chooser_for(board, core);
    Answer answer = settle(&chooser);
    if (answer == ANSWER_UNSAT)
        retrace(&chooser, 0);
    else
        core->count = count;
    VEC_FREE(&chooser.needed);
    return answer;
}

void choices_blame(Board *board, IndexVec *core) {
    Chooser chooser = chooser_for(board, core);
    blame(&chooser, (Inference){board->failed, NO_INDEX, 0});
    retrace(&chooser, 0);
    VEC_FREE(&chooser.needed);
}
