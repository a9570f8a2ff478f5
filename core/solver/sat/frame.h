// A set of states, given as cubes: it holds every state that contains one of them.
#pragma once

#include "core/solver/problem.h"
#include "core/solver/sat/sat.h"

typedef struct {
    Obligations members; // Sorted, invariants included.
    uint64_t signature;  // A bit per member, to rule out containment quickly.
} Cube;

typedef struct {
    Vec(Cube) cubes;   // In order of arrival.
    Literal condition; // Assuming it keeps successors out of the frame.
    bool grown;        // Since its cubes were last tried in the next frame.
} Frame;

// Copies the sorted members, and drops the cubes that the new one makes needless.
void frame_add(Frame *frame, const Obligations *members);
void frame_drop_containing(Frame *frame, const Obligations *members);
void frame_free(Frame *frame);

bool cube_within(const Cube *cube, const Marks *state);
// The smallest cube that the state contains, or NULL.
const Cube *frame_find(const Frame *frame, const Marks *state);
