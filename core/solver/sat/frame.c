#include "core/solver/sat/frame.h"

static bool cube_contains(const Cube *whole, const Cube *part) {
    if (part->signature & ~whole->signature)
        return false;
    VEC_FOR_EACH (member, &part->members)
        if (!indices_search(&whole->members, *member))
            return false;
    return true;
}

// Borrows the members.
static Cube cube_of(const Obligations *members) {
    Cube cube = {.members = *members};
    VEC_FOR_EACH (member, members)
        cube.signature |= (uint64_t)1 << hash_combine(0, *member) % 64;
    return cube;
}

void frame_drop_containing(Frame *frame, const Obligations *members) {
    Cube part = cube_of(members);
    uint32_t kept = 0;
    VEC_FOR_EACH (cube, &frame->cubes) {
        if (cube_contains(cube, &part))
            VEC_FREE(&cube->members);
        else
            frame->cubes.items[kept++] = *cube;
    }
    frame->cubes.count = kept;
}

void frame_add(Frame *frame, const Obligations *members) {
    frame_drop_containing(frame, members);
    frame->grown = true;
    Obligations copy = {0};
    VEC_ASSIGN(&copy, members);
    VEC_PUSH(&frame->cubes, cube_of(&copy));
}

void frame_free(Frame *frame) {
    VEC_FOR_EACH (cube, &frame->cubes)
        VEC_FREE(&cube->members);
    VEC_FREE(&frame->cubes);
}

bool cube_within(const Cube *cube, const Marks *state) {
    VEC_FOR_EACH (member, &cube->members)
        if (!marks_contain(state, *member))
            return false;
    return true;
}

const Cube *frame_find(const Frame *frame, const Marks *state) {
    const Cube *smallest = NULL;
    VEC_FOR_EACH (cube, &frame->cubes)
        if ((!smallest || cube->members.count < smallest->members.count) &&
            cube_within(cube, state))
            smallest = cube;
    return smallest;
}
