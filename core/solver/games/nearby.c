// Most clashes are among a few guarantees that are close together in the order of wires.
#include "core/solver/games/hunt.h"
#include "core/solver/games/order.h"

enum { FEW_MEMBERS = 24 };

static bool sweep_halves(Hunt *hunt, IndexVec members) {
    uint32_t half = members.count / 2;
    IndexVec halves[] = {{members.items, half, 0}, {members.items + half, members.count - half, 0}};
    bool easy = true;
    for (size_t i = 0; i < COUNT_OF(halves) && members.count > FEW_MEMBERS; i++)
        easy &= sweep_halves(hunt, halves[i]) && hunt_sweep(hunt, &halves[i]);
    return easy;
}

// Fills in, by place in the order of wires, the members that name each wire with an output, and
// those whose last wire it is.
static void place_members(Hunt *hunt, const IndexVec *members, Parts *users, Parts *enders) {
    FormulaVec formulas = hunt_formulas(hunt, members);
    IndexVec order = order_wires(hunt->board, &formulas, false);
    IntMap places = {0};
    for (uint32_t i = 0; i < order.count; i++)
        int_map_put(&places, order.items[i], i + 1);
    VEC_EXTEND_TO(users, order.count + 1);
    VEC_EXTEND_TO(enders, order.count + 1);
    for (uint32_t i = 0; i < members->count; i++) {
        IndexVec wires = board_wires_of(hunt->board, &formulas.items[i], 1);
        uint32_t last = 0;
        VEC_FOR_EACH (wire, &wires) {
            uint32_t place = int_map_get(&places, *wire);
            last = place > last ? place : last;
            if (hunt->board->wires.items[*wire].has_output)
                VEC_PUSH(&users->items[place], members->items[i]);
        }
        VEC_PUSH(&enders->items[last], members->items[i]);
        VEC_FREE(&wires);
    }
    int_map_free(&places);
    VEC_FREE(&order);
    VEC_FREE(&formulas);
}

void hunt_nearby(Hunt *hunt, const IndexVec *members) {
    if (members->count <= FEW_MEMBERS)
        return;
    Parts users = {0}, enders = {0};
    place_members(hunt, members, &users, &enders);
    VEC_FOR_EACH (group, &users)
        if (group->count <= FEW_MEMBERS)
            hunt_sweep(hunt, group);
    IndexVec ordered = {0};
    VEC_FOR_EACH (group, &enders)
        VEC_APPEND(&ordered, group->items, group->count);
    sweep_halves(hunt, ordered);
    VEC_FREE(&ordered);
    parts_free(&users);
    parts_free(&enders);
}
