#include "core/oracle/outline/choices.h"

enum { MOST_FAILURES = 60, DEEPEST = 2000 };

typedef struct {
    Slate *slate;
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

static bool follows(Slate *slate, Inference inference, const Fates *given) {
    const Monitor *monitor = &slate->monitors.items[inference.constraint];
    Fates fates[TABLE_ATOMS];
    memcpy(fates, given, sizeof fates);
    if (!slate_infer(slate, inference.constraint, fates))
        return true;
    for (uint32_t i = 0; i < monitor->table->atom_count; i++)
        if (monitor->atoms[i] == inference.atom)
            return (inference.wanted & ~fates[i]) == 0;
    return false;
}

// Marks as needed those of the present fates without which the inference would not follow.
static void blame(Chooser *chooser, Inference inference) {
    Slate *slate = chooser->slate;
    const Monitor *monitor = &slate->monitors.items[inference.constraint];
    Fates given[TABLE_ATOMS] = {0};
    slate_read_fates(slate, monitor, given);
    VEC_PUSH(chooser->core, inference.constraint);
    for (uint32_t i = 0; i < monitor->table->atom_count; i++) {
        Fates *needed = &chooser->needed.items[monitor->atoms[i]];
        for (Fates left = slate->fates.items[monitor->atoms[i]] & ~*needed; left;
             left &= left - 1) {
            Fates fate = left & -left;
            given[i] ^= fate;
            if (!follows(slate, inference, given)) {
                given[i] ^= fate;
                *needed |= fate;
            }
        }
    }
}

// Undoes changes, and passes the blame for each needed one on to its grounds. True if a choice was
// among the needed.
static bool retrace(Chooser *chooser, uint32_t length) {
    Slate *slate = chooser->slate;
    bool rests_on_choice = false;
    while (slate->trail.count > length) {
        SlateChange change = VEC_LAST(&slate->trail);
        Fates *needed = &chooser->needed.items[change.subject];
        Fates wanted = slate->fates.items[change.subject] & ~change.before & *needed;
        *needed &= ~wanted;
        slate_undo(slate, slate->trail.count - 1);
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
static Choice wish_of(Slate *slate, uint32_t constraint) {
    const Monitor *monitor = &slate->monitors.items[constraint];
    Fates known[TABLE_ATOMS] = {0}, closed[TABLE_ATOMS] = {0};
    Fates slots = (1u << slate->layout.count) - 1;
    Fates occurring_somewhere = 0;
    slate_read_fates(slate, monitor, known);
    for (uint32_t i = 0; i < monitor->table->atom_count; i++) {
        closed[i] = known[i] | (slots & ~known[i]) << NEVER;
        occurring_somewhere |= known[i] & slots;
    }
    if ((!occurring_somewhere && slate_is_at_rest(slate, constraint)) ||
        slate_infer(slate, constraint, closed))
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
            uint32_t rank = 1 + 2 * slate_infer(slate, constraint, trial) +
                            ((occurs & slate->layout.gaps) != 0);
            if (rank > best_rank) {
                best = (Choice){monitor->atoms[i], occurs};
                best_rank = rank;
            }
        }
    }
    return best;
}

static Choice next_choice(Chooser *chooser) {
    Slate *slate = chooser->slate;
    for (uint32_t i = 0; i < slate->watched.count; i++) {
        Choice choice = wish_of(slate, slate->watched.items[chooser->next]);
        if (choice.occurs)
            return choice;
        chooser->next = chooser->next + 1 < slate->watched.count ? chooser->next + 1 : 0;
    }
    return (Choice){0};
}

static Answer settle(Chooser *chooser);

static Answer try_fate(Chooser *chooser, Atom atom, Fates fate) {
    Slate *slate = chooser->slate;
    slate_set_fates(slate, atom, slate->fates.items[atom] | fate, NO_INDEX);
    if (slate_propagate(slate))
        return settle(chooser);
    blame(chooser, (Inference){slate->failed, NO_INDEX, 0});
    return ++chooser->failures > MOST_FAILURES ? ANSWER_UNKNOWN : ANSWER_UNSAT;
}

static Answer settle(Chooser *chooser) {
    Choice choice = next_choice(chooser);
    if (!choice.occurs || ++chooser->depth > DEEPEST)
        return choice.occurs ? ANSWER_UNKNOWN : ANSWER_SAT;
    uint32_t length = chooser->slate->trail.count, next = chooser->next;
    Answer answer = try_fate(chooser, choice.atom, choice.occurs);
    if (answer != ANSWER_UNSAT || !retrace(chooser, length))
        return answer;
    chooser->next = next;
    answer = try_fate(chooser, choice.atom, choice.occurs << NEVER);
    if (answer == ANSWER_UNSAT)
        retrace(chooser, length);
    return answer;
}

static Chooser chooser_for(Slate *slate, IndexVec *core) {
    Chooser chooser = {.slate = slate, .core = core};
    VEC_EXTEND_TO(&chooser.needed, slate->fates.count);
    return chooser;
}

Answer choices_settle(Slate *slate, IndexVec *core) {
    uint32_t count = core->count;
    Chooser chooser = chooser_for(slate, core);
    Answer answer = settle(&chooser);
    if (answer == ANSWER_UNSAT)
        retrace(&chooser, 0);
    else
        core->count = count;
    VEC_FREE(&chooser.needed);
    return answer;
}

void choices_blame(Slate *slate, IndexVec *core) {
    Chooser chooser = chooser_for(slate, core);
    blame(&chooser, (Inference){slate->failed, NO_INDEX, 0});
    retrace(&chooser, 0);
    VEC_FREE(&chooser.needed);
}
