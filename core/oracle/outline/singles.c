#include "core/oracle/outline/singles.h"

void singles_free(Singles *singles) {
    VEC_FOR_EACH (single, singles)
        VEC_FREE(&single->grounds);
    VEC_FREE(singles);
}

static bool is_grounded(const Single *single, const Slate *slate) {
    VEC_FOR_EACH (constraint, &single->grounds)
        if (!slate_watches(slate, *constraint))
            return false;
    return single->grounds.count > 0;
}

bool singles_recall(Singles *singles, Slate *slate) {
    bool any = false;
    VEC_EXTEND_TO(singles, slate->fates.count);
    for (Atom atom = 0; atom < singles->count; atom++) {
        if (is_grounded(&singles->items[atom], slate)) {
            slate_watch_single(slate, atom);
            any = true;
        }
    }
    return any;
}

bool singles_worth_trying(const Singles *singles, const Slate *slate, Atom atom) {
    return !slate_watches(slate, slate_single(slate, atom)) &&
           singles->items[atom].failed_at < slate->in_force;
}

void singles_learn(Singles *singles, Slate *slate, Atom atom, IndexVec *core) {
    singles_unfold(singles, slate, core);
    VEC_ASSIGN(&singles->items[atom].grounds, core);
    slate_watch_single(slate, atom);
    VEC_FOR_EACH (constraint, &slate->constraints->mentions.items[atom]) {
        if (!slate_watches_constraint(slate, *constraint))
            continue;
        const Monitor *monitor = &slate->monitors.items[*constraint];
        for (uint32_t i = 0; i < monitor->table->atom_count; i++)
            singles->items[monitor->atoms[i]].failed_at = 0;
    }
}

void singles_give_up(Singles *singles, const Slate *slate, Atom atom) {
    singles->items[atom].failed_at = slate->in_force;
}

void singles_unfold(const Singles *singles, const Slate *slate, IndexVec *core) {
    IndexVec constraints = {0};
    VEC_FOR_EACH (member, core) {
        if (*member < slate->constraint_count) {
            VEC_PUSH(&constraints, *member);
        } else if (*member < slate_goal(slate)) {
            const IndexVec *grounds = &singles->items[*member - slate->constraint_count].grounds;
            VEC_APPEND(&constraints, grounds->items, grounds->count);
        }
    }
    indices_make_set(&constraints);
    VEC_FREE(core);
    *core = constraints;
}
