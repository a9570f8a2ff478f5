// Documents are layered: an alarm follows a motor, and the motor a mode, but not the other way
// round. A layer that copes with whatever the inner ones do can be left out of their game. Layers
// are looked for among the branches of the order of outputs, from the leaves up.
#include "core/solver/games/hunt.h"
#include "core/solver/games/order.h"

enum { LARGEST_LAYER = 64 };

typedef struct {
    Hunt *hunt;
    Parts named;   // By guarantee: bundles.
    Parts users;   // By bundle: guarantees.
    Marks reached; // Bundles whose turn has come.
    Marks peeled;  // Guarantees.

    // The layer that is being tried.
    IndexVec members;
    Marks included, own, shared;
} Peeling;

static const Bundle *bundle_at(const Peeling *peeling, uint32_t index) {
    return &peeling->hunt->bundles.bundles.items[index];
}

// Gives the layer the bundle's wire, its guarantees, and the wires before it that those name. False
// if it gets too large, or if assumptions have a say in those outputs.
static bool gather(Peeling *peeling, uint32_t bundle) {
    marks_add_all(&peeling->own, &bundle_at(peeling, bundle)->wires);
    VEC_FOR_EACH (user, &peeling->users.items[bundle]) {
        if (marks_contain(&peeling->peeled, *user) || !marks_add(&peeling->included, *user))
            continue;
        VEC_PUSH(&peeling->members, *user);
        if (peeling->members.count > LARGEST_LAYER)
            return false;
        VEC_FOR_EACH (index, &peeling->named.items[*user]) {
            const Bundle *other = bundle_at(peeling, *index);
            if (other->has_output && other->assumptions.count)
                return false;
            if (marks_contain(&peeling->reached, *index) &&
                !marks_contain(&peeling->own, other->wires.items[0]) && !gather(peeling, *index))
                return false;
        }
    }
    return true;
}

static bool is_private(const Peeling *peeling, uint32_t bundle) {
    VEC_FOR_EACH (user, &peeling->users.items[bundle])
        if (!marks_contain(&peeling->included, *user))
            return false;
    return true;
}

static void mark_shared(const Peeling *peeling, Marks *shared) {
    VEC_FOR_EACH (member, &peeling->members)
        VEC_FOR_EACH (index, &peeling->named.items[*member])
            if (!bundle_at(peeling, *index)->has_output && !is_private(peeling, *index))
                marks_add_all(shared, &bundle_at(peeling, *index)->wires);
}

static void try_layer(Peeling *peeling, uint32_t bundle, Marks *shared) {
    marks_add(&peeling->reached, bundle);
    peeling->members.count = 0;
    marks_clear(&peeling->included);
    marks_clear(&peeling->own);
    marks_clear(&peeling->shared);
    if (!gather(peeling, bundle) || peeling->members.count == 0)
        return;
    mark_shared(peeling, &peeling->shared);
    Neighbours neighbours = {&peeling->shared, &peeling->hunt->holding, &peeling->own};
    if (hunt_try(peeling->hunt, &peeling->members, AIM_REST, neighbours) != OUTCOME_SAFE)
        return;
    marks_add_all(&peeling->peeled, &peeling->members);
    mark_shared(peeling, shared);
}

static void index_members(Peeling *peeling, const IndexVec *members) {
    const Hunt *hunt = peeling->hunt;
    VEC_EXTEND_TO(&peeling->named, hunt->guarantees.count);
    VEC_EXTEND_TO(&peeling->users, hunt->bundles.bundles.count);
    VEC_FOR_EACH (member, members) {
        IndexVec *named = &peeling->named.items[*member];
        *named = bundles_named(&hunt->bundles, &hunt->guarantees.items[*member], 1);
        VEC_FOR_EACH (bundle, named)
            VEC_PUSH(&peeling->users.items[*bundle], *member);
    }
}

bool hunt_peel(Hunt *hunt, IndexVec *members, Marks *shared) {
    Peeling peeling = {.hunt = hunt};
    index_members(&peeling, members);
    FormulaVec formulas = hunt_formulas(hunt, members);
    IndexVec order = order_wires(hunt->board, &formulas, true);
    while (order.count)
        try_layer(&peeling, hunt->bundles.bundle_of.items[VEC_POP(&order)], shared);
    uint32_t before = members->count;
    members_remove(members, &peeling.peeled);
    VEC_FREE(&formulas);
    VEC_FREE(&order);
    VEC_FREE(&peeling.members);
    parts_free(&peeling.named);
    parts_free(&peeling.users);
    Marks *marks[] = {&peeling.reached, &peeling.peeled, &peeling.included, &peeling.own,
                      &peeling.shared};
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        marks_free(marks[i]);
    return members->count < before;
}
