#include "core/oracle/witnesses.h"

enum { MOST_BYTES = 48 << 20, GENERAL_TRIED = 4 };

static void witness_free(Witness *witness) {
    sketch_free(&witness->sketch);
    VEC_FREE(&witness->broken);
}

void witnesses_free(Witnesses *witnesses) {
    VEC_FOR_EACH (witness, &witnesses->all)
        witness_free(witness);
    VEC_FREE(&witnesses->all);
    VEC_FOR_EACH (positions, &witnesses->by_atom)
        VEC_FREE(positions);
    VEC_FREE(&witnesses->by_atom);
    VEC_FREE(&witnesses->general);
    int_map_free(&witnesses->by_goal);
    VEC_FREE(&witnesses->fingerprints);
    witnesses->bytes = 0;
}

static uint32_t fingerprint_of(Witnesses *witnesses, const FormulaStore *store, Formula formula) {
    IndexVec *known = &witnesses->fingerprints;
    while (known->count <= formula) {
        FormulaNode node = formula_node(store, known->count);
        const char *name = node.op == OP_ATOM ? atom_name(store, node.atom) : NULL;
        uint32_t hash = name ? hash_bytes(name, strlen(name))
                             : hash_combine(node.bounds.low * 64 + node.op, node.bounds.high);
        for (uint32_t i = 0; i < node.count; i++)
            hash = hash_combine(hash, known->items[store->operands.items[node.first + i]]);
        VEC_PUSH(known, hash);
    }
    return known->items[formula];
}

static void list(Witnesses *witnesses, uint32_t position) {
    const Witness *witness = &witnesses->all.items[position];
    const Sketch *sketch = &witness->sketch;
    witnesses->bytes += sizeof *witness + sketch_size(sketch) +
                        (sketch->rows.count + witness->broken.count) * sizeof(uint32_t);
    if (sketch->rows.count == 0)
        VEC_PUSH(&witnesses->general, position);
    else
        VEC_EXTEND_TO(&witnesses->by_atom, VEC_LAST(&sketch->rows).atom + 1);
    VEC_FOR_EACH (row, &sketch->rows)
        VEC_PUSH(&witnesses->by_atom.items[row->atom], position);
}

// `places` has each witness's new position plus one, or 0.
static void move_hints(Witnesses *witnesses, const IndexVec *places) {
    IntMap moved = {0};
    for (uint32_t i = 0; i < witnesses->by_goal.capacity; i++) {
        IntMapSlot hint = witnesses->by_goal.slots[i];
        if (hint.value && places->items[hint.value - 1])
            int_map_put(&moved, hint.key, places->items[hint.value - 1]);
    }
    int_map_free(&witnesses->by_goal);
    witnesses->by_goal = moved;
}

void witnesses_sift(Witnesses *witnesses, uint32_t oldest) {
    IndexVec places = {0};
    uint32_t kept = 0;
    witnesses->bytes = witnesses->general.count = 0;
    VEC_FOR_EACH (positions, &witnesses->by_atom)
        positions->count = 0;
    VEC_FOR_EACH (witness, &witnesses->all) {
        VEC_PUSH(&places, witness->age > oldest ? 0 : kept + 1);
        if (witness->age > oldest) {
            witness_free(witness);
            continue;
        }
        witnesses->all.items[kept] = *witness;
        list(witnesses, kept++);
    }
    if (kept < places.count)
        move_hints(witnesses, &places);
    witnesses->all.count = kept;
    VEC_FREE(&places);
}

static void make_room(Witnesses *witnesses) {
    for (uint32_t i = 0; i < (witnesses->all.count + 1) / 2; i++)
        witnesses->all.items[i].age = UINT32_MAX;
    witnesses_sift(witnesses, UINT32_MAX - 1);
}

const Sketch *witnesses_add(Witnesses *witnesses, Neighbourhood *near, Formula goal) {
    if (witnesses->bytes > MOST_BYTES)
        make_room(witnesses);
    Witness witness = {.sketch = sketch_copy(near->backdrop.laid.sketch)};
    backdrop_list_broken(&near->backdrop, ALL_CLAUSES, &witness.broken);
    VEC_PUSH(&witnesses->all, witness);
    list(witnesses, witnesses->all.count - 1);
    if (goal == FORMULA_TRUE && witness.sketch.rows.count)
        VEC_PUSH(&witnesses->general, witnesses->all.count - 1);
    int_map_put(&witnesses->by_goal, fingerprint_of(witnesses, near->constraints.store, goal),
                witnesses->all.count);
    return &VEC_LAST(&witnesses->all).sketch;
}

static bool answers(Witness *witness, Neighbourhood *near, Query query) {
    VEC_FOR_EACH (constraint, &witness->broken)
        if (constraint_in_force(&near->constraints, query.premises, *constraint))
            return false;
    backdrop_lay(&near->backdrop, &witness->sketch);
    if (!replay_holds(&near->backdrop.laid, query.goal))
        return false;
    if (witness->unexplained)
        witness->unexplained = sums_check(&near->sums, &witness->sketch, &near->backdrop.sketch,
                                          query.budget) != ANSWER_SAT;
    return !witness->unexplained;
}

// The newest witnesses on each of the goal's atoms, in turns. NO_INDEX if none answers.
static uint32_t look_around(Witnesses *witnesses, Neighbourhood *near, Query query) {
    for (uint32_t i = 0; i < witnesses->general.count && i < GENERAL_TRIED; i++)
        if (answers(&witnesses->all.items[witnesses->general.items[i]], near, query))
            return witnesses->general.items[i];
    const IndexVec *atoms = constraints_atoms_of(&near->constraints, query.goal);
    uint64_t give_up = near->backdrop.laid.work + query.work_limit, tried = 0;
    for (uint32_t back = 1, left = 1; left; back++) {
        left = 0;
        VEC_FOR_EACH (atom, atoms) {
            if (*atom >= witnesses->by_atom.count || witnesses->by_atom.items[*atom].count < back)
                continue;
            const IndexVec *positions = &witnesses->by_atom.items[*atom];
            uint32_t position = positions->items[positions->count - back];
            if (answers(&witnesses->all.items[position], near, query))
                return position;
            if (near->backdrop.laid.work + ++tried / 2 > give_up)
                return NO_INDEX;
            left++;
        }
    }
    return NO_INDEX;
}

const Sketch *witnesses_recall(Witnesses *witnesses, Neighbourhood *near, Query query) {
    uint32_t fingerprint = fingerprint_of(witnesses, near->constraints.store, query.goal);
    uint32_t position = int_map_get(&witnesses->by_goal, fingerprint) - 1;
    if (position == NO_INDEX || !answers(&witnesses->all.items[position], near, query)) {
        position = look_around(witnesses, near, query);
        if (position == NO_INDEX)
            return NULL;
        int_map_put(&witnesses->by_goal, fingerprint, position + 1);
    }
    witnesses->all.items[position].age = 0;
    return &witnesses->all.items[position].sketch;
}

static void review(Witness *witness, Neighbourhood *near, uint32_t constraint) {
    backdrop_lay(&near->backdrop, &witness->sketch);
    bool holds = replay_holds(&near->backdrop.laid, near->constraints.formulas.items[constraint]);
    uint32_t position = indices_find(&witness->broken, constraint);
    if (!holds && position == NO_INDEX) {
        VEC_PUSH(&witness->broken, constraint);
    } else if (holds && position != NO_INDEX) {
        witness->broken.items[position] = VEC_LAST(&witness->broken);
        witness->broken.count--;
    }
}

// With this many changes, it is quicker to start again.
static bool too_much_to_review(const Witnesses *witnesses, const Neighbourhood *near,
                               uint64_t work_before) {
    enum { WORK_PER_WITNESS = 500 };
    return near->backdrop.laid.work - work_before >
           (uint64_t)WORK_PER_WITNESS * (witnesses->all.count + 1);
}

void witnesses_review(Witnesses *witnesses, Neighbourhood *near, const IndexVec *constraints) {
    uint64_t work_before = near->backdrop.laid.work;
    Marks affected = {0};
    for (uint32_t i = 0; i < constraints->count && witnesses->all.count; i++) {
        uint32_t constraint = constraints->items[i];
        bool affects_all = backdrop_may_break(&near->backdrop, constraint);
        const IndexVec *atoms =
            constraints_atoms_of(&near->constraints, near->constraints.formulas.items[constraint]);
        marks_clear(&affected);
        VEC_FOR_EACH (atom, atoms)
            if (*atom < witnesses->by_atom.count)
                marks_add_all(&affected, &witnesses->by_atom.items[*atom]);
        for (uint32_t position = 0; position < witnesses->all.count; position++) {
            Witness *witness = &witnesses->all.items[position];
            if (affects_all || marks_contain(&affected, position) ||
                indices_contain(&witness->broken, constraint))
                review(witness, near, constraint);
        }
        near->backdrop.laid.work += witnesses->all.count / 16;
        if (too_much_to_review(witnesses, near, work_before))
            witnesses_free(witnesses);
    }
    marks_free(&affected);
}
